libag_a_SOURCES += \
  ag-bison/driver/bison_run.c \
  ag-bison/driver/bison_run.h \
  ag-bison/driver/commands.c \
  ag-bison/driver/commands.h \
  ag-bison/driver/depfile.c \
  ag-bison/driver/depfile.h \
  ag-bison/driver/grafted.c \
  ag-bison/driver/grafted.h \
  ag-bison/driver/job.c \
  ag-bison/driver/job.h \
  ag-bison/driver/lines.c \
  ag-bison/driver/lines.h \
  ag-bison/driver/migration.c \
  ag-bison/driver/migration.h \
  ag-bison/driver/options.c \
  ag-bison/driver/options.h \
  ag-bison/driver/output_names.c \
  ag-bison/driver/output_names.h \
  ag-bison/driver/ox.c \
  ag-bison/driver/ox.h \
  ag-bison/driver/tools.c \
  ag-bison/driver/tools.h \
  ag-bison/driver/translate.c \
  ag-bison/driver/translate.h \
  ag-bison/driver/update.c \
  ag-bison/driver/update.h
