libag_a_SOURCES += \
  ag-bison/access/access.c \
  ag-bison/access/access.h \
  ag-bison/access/aliases.c \
  ag-bison/access/bodies.c \
  ag-bison/access/bodies.h \
  ag-bison/access/calls.c \
  ag-bison/access/context.c \
  ag-bison/access/context.h \
  ag-bison/access/datatypes.c \
  ag-bison/access/datatypes.h \
  ag-bison/access/doubts.c \
  ag-bison/access/doubts.h \
  ag-bison/access/expressions.c \
  ag-bison/access/functions.c \
  ag-bison/access/functions.h \
  ag-bison/access/helpers.c \
  ag-bison/access/helpers.h \
  ag-bison/access/lookahead.c \
  ag-bison/access/library.c \
  ag-bison/access/library.h \
  ag-bison/access/names.c ag-bison/access/names.h \
  ag-bison/access/macros.c \
  ag-bison/access/macros.h \
  ag-bison/access/objects.c \
  ag-bison/access/objects.h \
  ag-bison/access/operands.c \
  ag-bison/access/paths.c \
  ag-bison/access/paths.h \
  ag-bison/access/prologue.c \
  ag-bison/access/prologue.h \
  ag-bison/access/sightings.c \
  ag-bison/access/sightings.h \
  ag-bison/access/statements.c \
  ag-bison/access/tracer.h \
  ag-bison/access/view_classes.c \
  ag-bison/access/view_classes.h
