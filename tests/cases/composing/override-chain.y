/*
about: an override that changes a chain in place goes on from the old equation
input: a
output: 11\n
input: b
output: 20\n
input: c
output: 1\n
input: d
output: 20\n
input: e
output: 11\n
*/
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 'a' ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        static void twice (int *p) { *p *= 2; }
        int main (void) { return yyparse (); } }
%aspect "override-chain.ag"
%chain <int> n { 0 }: e
%%
top: e %attr { printf ("%d\n", $1.n); } ;
e: 'a' %attr { $$.n = $$.n + 10; }
 | 'b' %attr { $$.n = $$.n + 10; }
 | 'c' %attr { $$.n = $$.n + 10; }
 | 'p' %node p %attr { $$.n = $$.n + 10; }
 | 'd' %forward { yymake_p () } %override { twice (&$$.n); }
 | 'e' %forward { yymake_p () } %override { $$.n += 1; } ;
