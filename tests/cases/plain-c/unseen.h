/* Types, functions and macros that ag-bison does not read.  */

#include <stdlib.h>
#include <string.h>

typedef struct
{
  char text[8];
  const char *note;
  unsigned flag : 1;
} Name;

typedef struct link
{
  struct link *next;
  int value;
} Link;

typedef struct
{
  Link *first, **last;
} Queue;

typedef int Label;

#define BUMP(Variable) ((Variable) += 10)

static inline Name
make_name (int letter)
{
  Name name = { { (char)letter, '!' }, "note", 1 };
  return name;
}

static inline void
queue_start (Queue *queue)
{
  queue->first = NULL;
  queue->last = &queue->first;
}

static inline void
queue_add (Queue *queue, void *memory, int value)
{
  Link *added = (Link *)memory;
  added->next = NULL;
  added->value = value;
  *queue->last = added;
  queue->last = &added->next;
}

static inline void
show_label (Label label)
{
  printf ("L%d\n", label);
}

typedef struct
{
  int *at;
} Handle;

typedef unsigned Count;
typedef void *Pointer;

#define VALUE(Node) ((Node)->value)
#define TEXT(Object) ((Object).text)
#define EXTEND(Object, String) strcat ((Object).text, String)

static inline int
declare (Link *list, int value)
{
  list->value += value;
  return list->value;
}

static inline int
spell (char *out, int value)
{
  return snprintf (out, 8, "r%d", value % 100);
}

static inline void
poke (Handle handle, int value)
{
  *handle.at = value;
}

static inline Link *
second (Link *list)
{
  return list->next;
}

static inline Label
first_letter (const Name *name)
{
  return name->text[0];
}

static inline const char *
describe_place (const void *location)
{
  return location ? "" : "?";
}

static inline void
push_value (Link *top, int value)
{
  top->value = 10 * top->value + value;
}

static inline void
pop_value (Link *top)
{
  top->value /= 10;
}

static inline void
let_go (Link *link)
{
  link->value = -1;
}

static inline const char *
skip_first (const char *text)
{
  return text + 1;
}

static inline int
close_value (Link *top)
{
  top->value = 0;
  return 1;
}

static inline int
fresh_number (Link *counter)
{
  return counter->value++;
}

static inline Link *
insert_after (Link *list)
{
  return list->next = list + 1;
}

static inline int *
value_slot (Link *list)
{
  return &insert_after (list)->value;
}

#define NAME_APPEND(Object, Letter) ((Object).text[(Object).flag++] = (Letter))

static inline Link *
halve (Link *link)
{
  link->value /= 2;
  return link;
}

typedef struct
{
  char *next;
} Writer;

static inline void
put_digit (Writer *writer, int digit)
{
  writer->next += sprintf (writer->next, "%d", digit);
}

static inline void
open_handle (Handle *handle, int value)
{
  handle->at = (int *)malloc (sizeof (int));
  *handle->at = value;
}

static inline void
release_handle (Handle *handle)
{
  free (handle->at);
  handle->at = NULL;
}

#define CHECK(Condition)                                                       \
  do                                                                           \
    {                                                                          \
      if (!(Condition))                                                        \
        {                                                                      \
          puts ("bad");                                                        \
          YYABORT;                                                             \
        }                                                                      \
    }                                                                          \
  while (0)

static inline int
next_temporary (Link *counter)
{
  return counter->value++;
}

static inline void
complain (int line)
{
  printf ("line %d\n", line);
  exit (3);
}

static inline int
peek (Link *link)
{
  return link->value;
}

static inline void
spend (int *length, int more)
{
  *length += more;
}

static inline Label
same_label (Label label)
{
  return label;
}
