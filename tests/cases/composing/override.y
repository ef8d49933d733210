/*
about: %override drops all that helped to make an attribute, and later aspects win
evaluators: auto demand
options: -Wno-other
input: a
output: a 99 100 4,5 7\n
input: (a)
output: a 1099 100 4,5 7\n
input: *
output: * 1 0 3,9 50\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int yylex (void);
static void yyerror (const char *);
}
%code requires { typedef struct { int x, y; } point; }
%define api.value.type union
%token <int> LETTER
%inh <int> base { 0 }
%syn <int> v, next: e
%syn <point> at: e
%syn <char *> name: e
%collect <int> cost { 0 } { $1 + $2 }
%aspect "override.ag"
%aspect "override-later.ag"
%%
top: e %attr { printf ("%s %d %d %d,%d %d\n", $1.name, $1.v, $1.next, $1.at.x, $1.at.y, $1.cost); } ;
e: LETTER %attr { int old = 1;
                  $$.v = old; $$.v += 2; if ($1 == 'a') $$.v *= 5;
                  $$.next = $$.v - $$.base + 1;
                  $$.at.x = 4; $$.at.y = 0;
                  $$.name = yystrdup_attr ("?"); $$.name[0] = '!';
                  $$.cost += 1000; }
 | '(' e ')' %attr { $2.base = 1; }
 | '*' %attr { $$.v = 1; $$.next = 0; $$.at = (point){ 1, 2 }; $$.name = yystrdup_attr ("*");
               $$.cost = 5; } ;
%%
#include "../trees/letters.h"
int main (void) { return yyparse (); }
