/*
about: a cycle through a moved node starts from the bottom again, though its old values still fit
evaluators: auto demand
input: ab
output: 3\n1\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *);
}
%code { static yytree *kept; }
%define api.value.type union
%token <int> LETTER
%chain <unsigned> seen: items
%syn <unsigned> all: loop
%fixpoint seen { 0 } { $1 == $2 }
%%
input: loop { kept = yykeep ($1.yytree); } ;
loop: items %attr { $1.seen = $1.seen; $$.all = $1.seen; } ;
items: %empty
     | items LETTER %attr { $$.seen = $1.seen | 1u << ($2 - 'a'); } ;
%%
#include "letters.h"
int
main (void)
{
  if (yyparse ())
    return 1;
  printf ("%u\n", yyget_loop_all (kept));
  yytree *last = yytree_child (kept, 1);
  yytree_replace (last, yytree_child (last, 1));
  printf ("%u\n", yyget_loop_all (kept));
  yytree_free (kept);
}
