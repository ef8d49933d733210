/*
about: a declared value may be in braces, runs once, and starts a partial value
input: ?(?)[?]
output: 1 2 7\n5 2 7\n1 2 7\n1 call\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { struct point { int x, y; };
        static int calls;
        static int seed (void) { return 7 + calls++; } }
%inh <struct point> at { { 1, 2 } }: top list item
%inh <int> seed { seed () }
%syn <struct point> size { { 3, 1 } }: top
%%
top: list %attr { $$.size.x = 0;
                  printf ("%d call\n", calls * $$.size.y + $$.seed - 7); } ;
list: %empty | list item ;
item: '(' list ')' %attr { $2.at.x = 5; }
    | '[' apart ']'
    | '?' %attr { printf ("%d %d %d\n", $$.at.x, $$.at.y, $$.seed); } ;
apart: item ;
%%
#include "../notation/letters.h"
