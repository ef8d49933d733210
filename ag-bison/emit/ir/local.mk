libag_a_SOURCES += \
  ag-bison/emit/ir/dump.c \
  ag-bison/emit/ir/dump.h \
  ag-bison/emit/ir/ir.c \
  ag-bison/emit/ir/ir.h \
  ag-bison/emit/ir/lifetimes.c \
  ag-bison/emit/ir/ownership.c \
  ag-bison/emit/ir/ownership.h \
  ag-bison/emit/ir/print.c \
  ag-bison/emit/ir/print.h \
  ag-bison/emit/ir/signature.c \
  ag-bison/emit/ir/signature.h
