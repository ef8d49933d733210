libag_a_SOURCES += \
  ag-bison/convert/edits.c \
  ag-bison/convert/edits.h
