/*
about: the memory of a fragment stays if an equation may have left a pointer to it in a table
evaluators: auto
input: -
output: x1 x2 x3 x4 x5 x6 x7\n0 left\n
*/
%code top {
#include <stdio.h>
#include <string.h>
#include "counted.h"
}
%code {
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
static yytree *kept;
static const char *rest;
static const char *names[9];
static int count;
static int
intern (const char *name)
{
  for (int i = 0; i < count; i++)
    if (!strcmp (names[i], name))
      return i;
  names[count] = name;
  return count++;
}
}
%define api.value.type union
%token <int> DIGIT
%syn <int> number: item
%syn <const char *> text: name
%%
input: pair { kept = yykeep ($1.yytree); } | item { kept = yykeep ($1.yytree); } ;
pair: item item ;
item: name %attr { $$.number = intern ($1.text); } ;
name: DIGIT %attr { $$.text = yyformat_attr ("x%d", $1); } ;
%%
static int
yylex (void)
{
  int c = *rest ? *rest++ : 0;
  yylval.DIGIT = c - '0';
  return '0' <= c && c <= '9' ? DIGIT : c;
}

static yytree *
parse (const char *text)
{
  rest = text;
  return yyparse () ? NULL : kept;
}

int
main (void)
{
  yytree *pair = parse ("12");
  for (const char *const *text = (const char *[]){ "3", "4", "5", "3", NULL }; *text; text++)
    yytree_replace (yytree_child (pair, 2), parse (*text));
  /* No node is left of the parse that named x6.  */
  yytree *first = parse ("6"), *second = parse ("7");
  yytree_replace (first, second);
  yytree_replace (yytree_child (pair, 2), second);
  for (int i = 0; i < count; i++)
    printf ("%s%c", names[i], i + 1 < count ? ' ' : '\n');
  yytree_free (pair);
  printf ("%ld left\n", live);
}
