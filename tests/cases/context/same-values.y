/*
about: rules that start alike compute one value, each in its own words
tree: no
input: a(w)1a(w)2(w)a(w)3a(w)4a(w)5c(w)1c(w)2c(w)3f(w)1f(w)2(w)f(w)3
output: 7\n7\n7\n7\n7\n7\n3\n3\n3\n100\n101\n101\n102\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int next = 100; static int fresh (void) { return next++; } }
%inh <int> n { 3 }
%%
all: %empty | all s ;
s: 'a' x '1'   %attr { $2.n = $$.n * 2 + 1; }
 | 'a' x '2' x %attr { $2.n = $4.n = (($$.n * 2) + (1)); }
 | 'a' x '3'   %attr { int twice = $$.n * 2; $2.n = twice + 1; }
 | 'a' x '4'   %attr { int n = $$.n; int m = n * 2 + 1; $2.n = (m); }
 | 'a' x '5'   %attr { int m; $2.n = m = ($$.n) * 2 + 1; (void) m; }
 | 'c' x '1'
 | 'c' x '2'   %attr { $2.n = ($$.n); }
 | 'c' x '3'   %attr { int n = $$.n; $2.n = n; }
 | 'f' x '1'   %attr { $2.n = fresh (); }
 | 'f' x '2' x %attr { $4.n = $2.n = (fresh ()); }
 | 'f' x '3'   %attr { int made = fresh (); $2.n = made; } ;
x: '(' 'w' ')' { printf ("%d\n", $$.n); } ;
%%
#include "../notation/letters.h"
