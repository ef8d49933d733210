libag_a_SOURCES += \
  ag-bison/convert/ox/attribute_uses.c \
  ag-bison/convert/ox/blocks.c \
  ag-bison/convert/ox/copies.c \
  ag-bison/convert/ox/cycles.c \
  ag-bison/convert/ox/declarations.c \
  ag-bison/convert/ox/epilogue.c \
  ag-bison/convert/ox/expand_macros.c \
  ag-bison/convert/ox/fields.c \
  ag-bison/convert/ox/flex.c \
  ag-bison/convert/ox/includes.c \
  ag-bison/convert/ox/item_code.c \
  ag-bison/convert/ox/kinds.c \
  ag-bison/convert/ox/layout.c \
  ag-bison/convert/ox/layout.h \
  ag-bison/convert/ox/ordinary.c \
  ag-bison/convert/ox/ox.c \
  ag-bison/convert/ox/ox.h \
  ag-bison/convert/ox/read_grammar.c \
  ag-bison/convert/ox/scanner_sections.c \
  ag-bison/convert/ox/sections.c \
  ag-bison/convert/ox/spec.h \
  ag-bison/convert/ox/symbol_names.c \
  ag-bison/convert/ox/token_values.c \
  ag-bison/convert/ox/words.c \
  ag-bison/convert/ox/words.h \
  ag-bison/convert/ox/write_directives.c
