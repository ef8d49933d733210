/* What the blocks call.  ag-bison never sees this file.  */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NEW(type) ((type *)yyalloc_attr (sizeof (type)))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define LENGTH(array) ((int)(sizeof (array) / sizeof *(array)))
#define INIT_PAIR(pointer, first) ((pointer)->x = (first), (pointer)->y = 7)

struct pair
{
  int x, y;
};

struct node
{
  int v;
  const struct node *next;
};

struct vec
{
  int n, sum, at[4];
};

static void **owned;
static size_t owned_count;

/* The memory lasts until free_owned.  */
static inline void *
xmalloc (size_t size)
{
  if (owned_count % 1024 == 0)
    owned = realloc (owned, (owned_count + 1024) * sizeof *owned);
  return owned[owned_count++] = memset (malloc (size), 0x5a, size);
}

static inline void
free_owned (void)
{
  while (owned_count)
    free (owned[--owned_count]);
}

static inline int
new_label (void)
{
  static int last;
  return ++last;
}

static inline struct pair
make_pair (int x, int y)
{
  return (struct pair){ x, y };
}

static inline struct pair *
new_pair (int x, int y)
{
  return memcpy (xmalloc (sizeof (struct pair)), &(struct pair){ x, y },
                 sizeof (struct pair));
}

static inline struct node *
new_node (int v, const struct node *next)
{
  return memcpy (xmalloc (sizeof *next), &(struct node){ v, next },
                 sizeof *next);
}

static inline int *
new_array (int first)
{
  int array[3] = { first, first + 1, first + 2 };
  return memcpy (xmalloc (sizeof array), array, sizeof array);
}

static inline void
init_pair (struct pair *p, int x)
{
  p->x = x;
  p->y = x + 1;
}

static inline void
init_node (struct node *p, int v, const struct node *next)
{
  p->v = v;
  p->next = next;
}

/* Its output shows whether the call has kept its place among the effects.  */
static inline void
move_aloud (struct pair *p, int step)
{
  printf ("move %d %d by %d\n", p->x, p->y, step);
  p->x += step;
}

static inline int
divide (int dividend, int divisor, int *remainder)
{
  *remainder = dividend % divisor;
  return dividend / divisor;
}

static inline void
rotate (int *array)
{
  int first = array[0];
  array[0] = array[1];
  array[1] = array[2];
  array[2] = first;
}

static inline int
add_up (const int *array)
{
  return array[0] + 2 * array[1] + 3 * array[2];
}

static inline void
append (char *buffer, int digit)
{
  sprintf (buffer + strlen (buffer), "+%d", digit % 10);
}

static inline void
push (struct vec *v, int value)
{
  v->at[v->n++ % 4] = value;
}

static inline void
show_nodes (const struct node *p)
{
  for (int i = 0; p && i < 4; i++, p = p->next)
    printf ("%d ", p->v);
  puts ("nodes");
}

static inline void
show_vec (struct vec v)
{
  printf ("vec %d %d: %d %d %d %d\n", v.n, v.sum, v.at[0], v.at[1], v.at[2],
          v.at[3]);
}
