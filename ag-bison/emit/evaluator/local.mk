libag_a_SOURCES += \
  ag-bison/emit/evaluator/demand.c \
  ag-bison/emit/evaluator/demand.h \
  ag-bison/emit/evaluator/dump.c \
  ag-bison/emit/evaluator/dump.h \
  ag-bison/emit/evaluator/full.c \
  ag-bison/emit/evaluator/full.h \
  ag-bison/emit/evaluator/lower.c \
  ag-bison/emit/evaluator/lower.h \
  ag-bison/emit/evaluator/lowering.c \
  ag-bison/emit/evaluator/lowering.h \
  ag-bison/emit/evaluator/nodes.c \
  ag-bison/emit/evaluator/nodes.h \
  ag-bison/emit/evaluator/procedures.c \
  ag-bison/emit/evaluator/procedures.h \
  ag-bison/emit/evaluator/sharing.c \
  ag-bison/emit/evaluator/sharing.h \
  ag-bison/emit/evaluator/steps.c \
  ag-bison/emit/evaluator/steps.h \
  ag-bison/emit/evaluator/visits.c \
  ag-bison/emit/evaluator/visits.h
