/*
about: what a made token points to stays when its tree moves to another, or its fragment comes in later
evaluators: auto
input: -
output: --x3\n-x4 -x5\n0 left\n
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
%token <const char *> WORD
%type <const char *> digit
%syn <const char *> text: term digit
%%
input: term { kept = yykeep ($1.yytree); } ;
term: digit %attr { $$.text = $1.text; }
    | WORD %node word %attr { $$.text = $1; }
    | '-' term %attr { $$.text = yyformat_attr ("-%s", $2.text); }
    | '+' term term %attr { $$.text = yyformat_attr ("-%s -%s", $2.text, $3.text); } ;
digit: DIGIT %attr { $$.text = $$; } { $$ = yyformat_attr ("x%d", $1); } ;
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
  yytree *outer = parse ("-1"), *inner = parse ("-2"), *part = parse ("3");
  yytree_replace (yytree_child (inner, 2), part);
  yytree_replace (part, yymake_word (yyget_term_text (part)));
  yytree_replace (yytree_child (outer, 2), inner);
  puts (yyget_term_text (outer));
  yytree_free (outer);

  outer = parse ("+12");
  part = parse ("4");
  yytree_replace (yytree_child (outer, 2), yymake_word (yyget_term_text (part)));
  yytree_replace (yytree_child (outer, 3), part);
  yytree_replace (part, parse ("6"));
  yytree_replace (yytree_child (outer, 3), parse ("5"));
  puts (yyget_term_text (outer));
  yytree_free (outer);
  printf ("%ld left\n", live);
}
