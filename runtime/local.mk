RESOURCES += \
  runtime/base.h \
  runtime/cells.c \
  runtime/cells.h \
  runtime/frames.c \
  runtime/frames.h \
  runtime/lookup.c \
  runtime/lookup.h \
  runtime/parameters.h \
  runtime/pool.c \
  runtime/pool.h \
  runtime/sweep.c \
  runtime/tape.c \
  runtime/tape.h
EXTRA_DIST += runtime/generated.h runtime/standalone.h
