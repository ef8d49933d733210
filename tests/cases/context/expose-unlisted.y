/*
about: a symbol that the list leaves out sees the value around it, never a stale one
input: (a)
output: 1\n0\n
options: -Wno-other
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int depth; static void show (void) { printf ("%d\n", depth); } }
%inh <int> depth { 0 }: list item
%expose depth { depth }
%%
top: apart ;
apart: item { show (); } ;
list: %empty | list item ;
item: '(' list ')' %attr { $2.depth = $$.depth + 1; } | 'a' { show (); } ;
%%
#include "../notation/letters.h"
