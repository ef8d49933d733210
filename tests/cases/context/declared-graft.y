/*
about: the start symbol has a declared value and is a tree that is grafted
input: D(a)
output: 13\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%inh <int> depth { 5 }
%syn <int> sum: term
%%
term: 'a' %attr { $$.sum = $$.depth; }
    | '(' term ')' %attr { $2.depth = $$.depth + 1; }
    | 'D' term %graft term[again] { $2.yytree }
      %attr { $again.depth = $$.depth + 1; $$.sum = $2.sum + $again.sum;
              printf ("%d\n", $$.sum); } ;
%%
#include "../notation/letters.h"
