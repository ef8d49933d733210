/*
about: an exposed attribute of symbols whose trees are grafted
input: (aD(a))
output: a1 a2 6\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int depth; static void show (void) { printf ("a%d ", depth); } }
%inh <int> depth { 0 }
%collect <int> sum { 0 } { $1 + $2 }
%expose depth { depth }
%%
all: list %attr { printf ("%d\n", $1.sum); } ;
list: %empty | list item ;
item: 'a' { show (); } %attr { $$.sum = $$.depth; }
    | '(' list ')' %attr { $2.depth = $$.depth + 1; }
    | 'D' item %graft item[again] { $2.yytree }
      %attr { $again.depth = $$.depth + 1; } ;
%%
#include "../notation/letters.h"
