/*
about: a type from a header that is a number does not make moved nodes run, nor fragments stay
evaluators: auto
portable: yes
input: -
output: 1234 after 1\ngrew by 0\n0 left\n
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
static int runs;
}
%define api.value.type union
%token <int> DIGIT
%code requires {
#include "amounts.h"
}
%syn <amount> total: list
%%
input: list { kept = yykeep ($1.yytree); } ;
list: %empty %attr { $$.total = (amount) strlen (yystrdup_attr ("")); }
    | list DIGIT %node more %attr { $$.total = (runs++, combine ($1.total, $2)); } ;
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
  yytree *old = parse ("123"), *list = yymake_more (old, 4);
  runs = 0;
  yytree_replace (old, list);
  printf ("%ld after %d\n", yyget_list_total (list), runs);
  yytree_replace (yytree_child (list, 1), parse ("5"));
  long before = live;
  for (int i = 0; i < 5; i++)
    yytree_replace (yytree_child (list, 1), parse ("6"));
  printf ("grew by %ld\n", live - before);
  yytree_free (list);
  printf ("%ld left\n", live);
}
