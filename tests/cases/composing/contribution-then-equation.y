/*
about: '+=' is a contribution before an equation in its statement, and C's operator after it
evaluators: auto
output: 8\n
*/
%code { #include <stdio.h>
        int yylex (void) { return 0; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%collect <int> product { 1 } { $1 * $2 }
%%
top: e %attr { printf ("%d\n", $1.product); } ;
e: %empty %attr { { $$.product += 5; $$.product = 7; $$.product += 1; } } ;
