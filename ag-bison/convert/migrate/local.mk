libag_a_SOURCES += \
  ag-bison/convert/migrate/attribute_names.c \
  ag-bison/convert/migrate/globals.c \
  ag-bison/convert/migrate/migrate.c \
  ag-bison/convert/migrate/migrate.h \
  ag-bison/convert/migrate/migration.h \
  ag-bison/convert/migrate/obstacles.c \
  ag-bison/convert/migrate/rewrite.c \
  ag-bison/convert/migrate/stack_refs.c \
  ag-bison/convert/migrate/types.c \
  ag-bison/convert/migrate/types.h \
  ag-bison/convert/migrate/warnings.c
