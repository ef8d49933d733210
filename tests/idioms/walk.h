/* The start of the reference program, which builds a tree and walks it.  The
   generated part defines struct tree before this, and the walk after it.  */

#include <stdarg.h>

#define yyalloc_attr xmalloc
#define yystrdup_attr(string) yyformat_attr ("%s", string)

/* A copy of an object that outlives the function which made it.  */
#define KEPT(...)                                                              \
  (*(__typeof__ (__VA_ARGS__) *)memcpy (xmalloc (sizeof (__VA_ARGS__)),        \
                                        &(__VA_ARGS__), sizeof (__VA_ARGS__)))

static char *
yyformat_attr (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *result = xmalloc (100);
  vsnprintf (result, 100, format, arguments);
  va_end (arguments);
  return result;
}

static struct tree *
new_tree (void)
{
  return memset (xmalloc (sizeof (struct tree)), 0, sizeof (struct tree));
}

static int
peek (void)
{
  return ungetc (getchar (), stdin);
}

static struct tree *read_list (void);

static struct tree *
read_item (void)
{
  struct tree *item = new_tree ();
  item->key = getchar ();
  item->digit = getchar () - '0';
  if (peek () != '(')
    return item;
  getchar ();
  item->a = read_list ();
  item->closer = getchar ();
  if (item->closer == ',')
    {
      item->b = read_list ();
      item->closer = getchar ();
    }
  item->size = item->a->size + (item->b ? item->b->size : 0);
  return item;
}

/* A list is its last item, B, after the list of the others, A.  */
static struct tree *
read_list (void)
{
  struct tree *list = NULL;
  while (!strchr (",)]\n", peek ()))
    {
      struct tree *longer = new_tree ();
      longer->a = list;
      longer->b = read_item ();
      longer->size = (list ? list->size : 0) + longer->b->size + 1;
      list = longer;
    }
  return list;
}

static void walk_top (struct tree *a);

int
main (void)
{
  while (peek () != EOF)
    {
      walk_top (read_list ());
      getchar ();
      free_owned ();
    }
  return 0;
}
