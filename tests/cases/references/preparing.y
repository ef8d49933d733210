/*
about: an equation with parameters waits for the call that prepares it, and computes only what it gets to
input: 1 2 3
output: 1/3 2/3 3/3 60 4\n
evaluators: auto demand
*/
%code top {
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
}
%code requires { typedef struct { int at[2]; } pair; }
%code { static void fill (pair *p, int n, int of) { p->at[1] = 10 * n; printf ("%d/%d ", n, of); } }
%token NUM ID
%collect <int> count { 0 } { $1 + $2 }: items item
%inh <int> total: items item
%syn <int> sum, last: items
%syn <int> start, part (int i), above (int n): item
%%
top: items %attr { $1.total = $1.count; printf ("%d %d\n", $1.sum, $1.last); } ;
items: %empty %attr { $$.sum = $$.last = 0; }
     | items item %attr { $$.sum = $1.sum + $2.part (1); $$.last = $2.above (1); } ;
item: NUM
  %attr { pair *p = (pair *) yyalloc_attr (sizeof *p);
          fill (p, $1, $$.total);
          $$.part (i) = p->at[i];
          $$.count = 1;
          $$.above (n) = n ? $$.start + n : $1;
          $$.start = $$.above (0); } ;
%%
#include "../plain-c/words.h"
