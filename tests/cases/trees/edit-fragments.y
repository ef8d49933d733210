/*
about: the memory of a fragment goes with its last node, unless %equal or a made node may still point into it
evaluators: auto demand
input: -
output: grew by 0\nsame same\nthird other\n0 left\n
*/
%code top {
#include <stdio.h>
#include <string.h>
#include "counted.h"
}
%code {
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
static yytree *parsed;
static const char *words[3];
}
%define api.value.type union
%token <const char *> WORD
%type <const char *> word
%syn <const char *> text: word
%syn <const char *> left, right: pair
%equal <const char *> { !strcmp ($1, $2) }
%%
input: pair { parsed = yykeep ($1.yytree); } | word { parsed = yykeep ($1.yytree); } ;
pair: word word %attr { $$.left = $1.text; $$.right = $2.text; } ;
word: '=' WORD %node word %attr { $$.text = $2; } { $$ = NULL; }
    | WORD %attr { $$.text = $$; } { $$ = yystrdup_attr ($1); } ;
%%
static int
yylex (void)
{
  yylval.WORD = words[0];
  memmove (words, words + 1, 2 * sizeof *words);
  return yylval.WORD ? WORD : YYEOF;
}

static yytree *
parse (const char *first, const char *second)
{
  words[0] = first;
  words[1] = second;
  return yyparse () ? NULL : parsed;
}

static void
put (yytree *pair, int position, const char *text)
{
  yytree_replace (yytree_child (pair, position), parse (text, NULL));
}

int
main (void)
{
  yytree *pair = parse ("a", "b");
  put (pair, 1, "first");
  long before = live;
  for (int i = 0; i < 100; i++)
    put (pair, 1, i % 2 ? "odd" : "even");
  printf ("grew by %ld\n", live - before);

  put (pair, 1, "same");
  put (pair, 1, "same");
  printf ("%s %s\n", yyget_pair_left (pair), yyget_word_text (yytree_child (pair, 1)));

  put (pair, 2, "third");
  yytree_replace (yytree_child (pair, 1), yymake_word (yyget_pair_right (pair)));
  put (pair, 2, "other");
  printf ("%s %s\n", yyget_pair_left (pair), yyget_pair_right (pair));
  yytree_free (pair);
  printf ("%ld left\n", live);
}
