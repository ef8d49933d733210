libag_a_SOURCES += \
  ag-bison/convert/migrate/attribute_names.c \
  ag-bison/convert/migrate/globals.c \
  ag-bison/convert/migrate/layout.c \
  ag-bison/convert/migrate/layout.h \
  ag-bison/convert/migrate/migrate.c \
  ag-bison/convert/migrate/migrate.h \
  ag-bison/convert/migrate/migration.h \
  ag-bison/convert/migrate/obstacles.c \
  ag-bison/convert/migrate/rewrite.c \
  ag-bison/convert/migrate/stack_refs.c \
  ag-bison/convert/migrate/types.c \
  ag-bison/convert/migrate/types.h \
  ag-bison/convert/migrate/warnings.c \
  ag-bison/convert/migrate/variable/analysis.c \
  ag-bison/convert/migrate/variable/clauses.c \
  ag-bison/convert/migrate/variable/conversion.h \
  ag-bison/convert/migrate/variable/convert.c \
  ag-bison/convert/migrate/variable/convert.h \
  ag-bison/convert/migrate/variable/declaration.c \
  ag-bison/convert/migrate/variable/outsiders.c \
  ag-bison/convert/migrate/variable/refusal.c \
  ag-bison/convert/migrate/variable/rewrite.c \
  ag-bison/convert/migrate/variable/slots.c \
  ag-bison/convert/migrate/variable/spelling.c \
  ag-bison/convert/migrate/variable/timing.c \
  ag-bison/convert/migrate/variable/values.c
