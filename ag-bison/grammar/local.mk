libag_a_SOURCES += \
  ag-bison/grammar/attributes.c \
  ag-bison/grammar/blocks.c \
  ag-bison/grammar/comparisons.c \
  ag-bison/grammar/control.c \
  ag-bison/grammar/damage.c \
  ag-bison/grammar/defaults.c \
  ag-bison/grammar/equations.c \
  ag-bison/grammar/families.c \
  ag-bison/grammar/grammar.c \
  ag-bison/grammar/grammar.h \
  ag-bison/grammar/hazards.c \
  ag-bison/grammar/inference.c \
  ag-bison/grammar/locals.c \
  ag-bison/grammar/references.c \
  ag-bison/grammar/resolve.c \
  ag-bison/grammar/resolve.h \
  ag-bison/grammar/resolver.c \
  ag-bison/grammar/resolver.h \
  ag-bison/grammar/settings.c \
  ag-bison/grammar/settings.h \
  ag-bison/grammar/symbols.c \
  ag-bison/grammar/useful.c \
  ag-bison/grammar/values.c \
  ag-bison/grammar/walks.c \
  ag-bison/grammar/weaving.c
