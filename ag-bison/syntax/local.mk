libag_a_SOURCES += \
  ag-bison/syntax/aspects.c \
  ag-bison/syntax/aspects.h \
  ag-bison/syntax/bounds.h \
  ag-bison/syntax/cstatement.c \
  ag-bison/syntax/cstatement.h \
  ag-bison/syntax/ctoken.c \
  ag-bison/syntax/ctoken.h \
  ag-bison/syntax/cxx.c \
  ag-bison/syntax/cxx.h \
  ag-bison/syntax/declarators.c \
  ag-bison/syntax/declarators.h \
  ag-bison/syntax/directives.c \
  ag-bison/syntax/directives.h \
  ag-bison/syntax/flow.c \
  ag-bison/syntax/flow.h \
  ag-bison/syntax/groups.c \
  ag-bison/syntax/groups.h \
  ag-bison/syntax/opener.h \
  ag-bison/syntax/reader.c \
  ag-bison/syntax/reader.h \
  ag-bison/syntax/recovery.c \
  ag-bison/syntax/recovery.h \
  ag-bison/syntax/scanner.c \
  ag-bison/syntax/scanner.h \
  ag-bison/syntax/statements.c \
  ag-bison/syntax/statements.h
