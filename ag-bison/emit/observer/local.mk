libag_a_SOURCES += \
  ag-bison/emit/observer/harmless.c \
  ag-bison/emit/observer/harmless.h \
  ag-bison/emit/observer/notes.c \
  ag-bison/emit/observer/notes.h \
  ag-bison/emit/observer/observer.c \
  ag-bison/emit/observer/observer.h
