/*
about: a node of a graft, kept on its own, can be edited
evaluators: auto
input: -
output: 0 -7\n0 left\n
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
}
%define api.value.type union
%token <int> DIGIT
%syn <int> value: term whole
%syn <yytree *> self: term
%syn <yytree *> inner: whole
%%
input: whole { kept = yykeep ($1.yytree); } ;
whole: DIGIT %graft term[made] { yymake_minus (yymake_minus (yymake_digit ($1))) }
    %attr { $$.value = $made.value; $$.inner = $made.self; }
     | '=' term %attr { $$.value = $2.value; $$.inner = NULL; } ;
term: DIGIT %node digit %attr { $$.value = $1; $$.self = NULL; }
    | '-' term %node minus %attr { $$.value = -$2.value; $$.self = $2.yytree; } ;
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
  yytree *whole = parse ("1"), *part = yykeep (yyget_whole_inner (whole));
  int status = yytree_replace (yytree_child (part, 2), yymake_digit (7));
  printf ("%d %d\n", status, yyget_term_value (part));
  yytree_free (part);
  yytree_free (whole);
  printf ("%ld left\n", live);
}
