/*
about: a later file's override reads a chain from the tree, though an equation is older than the forward
input: Oxx
output: 12\n
*/
%aspect "override-forwarded-chain-1.ag"
%aspect "override-forwarded-chain-2.ag"
%code {
#include <stdio.h>
static int yylex (void) { int c = getchar (); return c < ' ' ? 0 : c; }
static void yyerror (const char *message) { puts (message); }
}
%chain <int> n { 0 }: s x
%%
top: s %attr { printf ("%d\n", $1.n); } ;
x: 'x' %attr { $$.n = $$.n + 1; } ;
s: 'K' x x %node pair
 | 'O' x x %attr { $$.n = $3.n + 100; } ;
%%
int main (void) { return yyparse (); }
