/* An allocator that counts its blocks, and fails once when ALLOWED runs out. */

#include <stdlib.h>

static long allowed = -1, live;

static void *
counted_malloc (size_t size)
{
  if (allowed-- == 0)
    return NULL;
  live++;
  return malloc (size);
}

static void
counted_free (void *memory)
{
  live--;
  free (memory);
}

#define YYMALLOC counted_malloc
#define YYFREE counted_free
