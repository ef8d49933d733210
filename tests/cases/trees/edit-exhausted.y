/*
about: an edit fails if yymake does in an equation, and the caller can always ask where its made tree is
evaluators: auto
input: -
output: memory exhausted\n2 placed\na failure\nmemory exhausted\n2 loose\n0 placed\n0 left\n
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
%syn <yytree *> twin: term
%%
input: term { kept = yykeep ($1.yytree); } ;
term: DIGIT %node digit %attr { $$.twin = yymake_digit ($1); }
    | '-' term %node minus %attr { $$.twin = $2.twin; } ;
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

static int
put (yytree *whole, yytree *made, long limit)
{
  allowed = limit;
  return yytree_replace (yytree_child (whole, 2), made);
}

static void
show (int status, yytree *made)
{
  printf ("%d %s\n", status, yytree_parent (made) ? "placed" : "loose");
}

int
main (void)
{
  yytree *whole = parse ("-1");
  put (whole, yymake_digit (2), -1);
  yytree *made = yymake_digit (3);
  show (put (whole, made, 0), made);
  puts (yytree_symbol (yyget_term_twin (whole)) ? "a tree" : "a failure");
  put (whole, yymake_digit (4), -1);
  made = yymake_minus (yyget_term_twin (whole));
  show (put (whole, made, 0), made);
  show (put (whole, made, -1), made);
  yytree_free (whole);
  printf ("%ld left\n", live);
}
