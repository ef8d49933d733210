RESOURCES += \
  skeletons/entry.m4 \
  skeletons/lookup.m4 \
  skeletons/macros.m4 \
  skeletons/parser.m4 \
  skeletons/stack.m4 \
  skeletons/tape.m4 \
  skeletons/tree.m4
