/*
about: declared values of each kind, on a start symbol that recurs
input: ?(a?(-a(a))?)?
output: top 0 0 at 1,2\ntop< 1 1 at 1,2\nname 0\nname 1\ntop< 1 3 at 1,2\ntop 0 3 at 1,2\n
portable: yes
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { struct point { int x, y; }; static struct point origin = { 1, 2 }; }
%inh <int> depth { 0 }
%inh <const char *> path { "top" }: list item
%inh <struct point> at { origin }
%chain <int> names { 0 }
%syn <int> assignable { 0 }: term
%%
list: %empty | list item ;
item: '(' list ')' %attr { $2.depth = $$.depth + 1;
                           $2.path = yyformat_attr ("%s<", $$.path); }
    | '?' %attr { printf ("%s %d %d at %d,%d\n", $$.path, $$.depth, $$.names,
                          $$.at.x, $$.at.y); }
    | term %attr { if ($$.names > 1 || !$1.assignable)
                     printf ("name %d\n", $1.assignable); } ;
term: 'a' %attr { $$.assignable = 1; $$.names = $$.names + 1; }
    | '-' term ;
%%
#include "../notation/letters.h"
