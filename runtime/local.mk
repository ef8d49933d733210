RESOURCES += \
  runtime/base.h \
  runtime/cells.c \
  runtime/cells.h \
  runtime/frames.c \
  runtime/frames.h \
  runtime/parameters.h \
  runtime/pool.c \
  runtime/pool.h \
  runtime/tape.c \
  runtime/tape.h \
  runtime/stack/eager.c \
  runtime/stack/lookup.c \
  runtime/stack/lookup.h
EXTRA_DIST += runtime/generated.h runtime/standalone.h
