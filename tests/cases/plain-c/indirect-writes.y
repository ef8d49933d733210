/*
about: writes are seen through casts, accessors, two definitions of a macro, and formats
input: a
output: 5 6 7 4 2 9 1 abc 3\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type {int}
%token NUM ID
%code requires {
#include <stddef.h>
#include "unseen.h"
}
%code {
struct node { struct node *next; int value; };
static struct node *after (struct node *n) { return n->next; }
static int mark_next (struct node *n) { return n->next->value = 7; }
static int read_in (const char *format, ...);
#ifdef NOISY
# define RAISE(x) ((x) + (x) + (x) + (x))
#else
# define RAISE(x) ++x
#endif
#define NEW_NODE ((struct node *) memset (yyalloc_attr (sizeof (struct node)), 0, sizeof (struct node)))
}
%code top {
#include <stdarg.h>
}
%inh <int> a, b, c, e, f, g, i: word
%inh <Pointer> d: word
%inh <const char *> h: word
%%
top: word
  %attr { int *p = &NEW_NODE->value; *p = 5; $1.a = (Count) *p;
          struct node *s = NEW_NODE; s->next = NEW_NODE; after (s)->value = 6; $1.b = s->next->value;
          struct node *t = NEW_NODE, *u = NEW_NODE; t->next = u;
          int marked = mark_next (t); (void) marked; $1.c = u->value;
          int four = 4; $1.d = (Pointer) &four;
          int n = 1; RAISE (n); $1.e = n;
          int got = 0; int status = read_in ("%d", &got); (void) status; $1.f = got;
          int value = 1; $1.g = value * (offsetof (struct node, value) > 0);
          char text[] = "abc"; $1.h = text;
          int sizes[] = { 1, 2, 3, }; $1.i = sizes[sizeof sizes / sizeof *sizes - 1]; } ;
word: ID %attr { printf ("%d %d %d %d %d %d %d %s %d\n", $$.a, $$.b, $$.c, *(int *) $$.d,
                         $$.e, $$.f, $$.g, $$.h, $$.i); } ;
%%
static int
read_in (const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  *va_arg (arguments, int *) = 9;
  va_end (arguments);
  return 1;
}
#include "words.h"
