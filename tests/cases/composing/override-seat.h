#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct
{
  int size;
} Lay;

static inline char *
same (char *text)
{
  return text;
}

static inline char *
word (void)
{
  return strcpy ((char *)malloc (4), "123");
}

static inline int
set (int *where)
{
  return *where = 7;
}

static inline void
lay_init (Lay *l, int n)
{
  l->size = n;
}

static inline void
print_lay (const Lay *l)
{
  printf ("lay %d ", l->size);
}
