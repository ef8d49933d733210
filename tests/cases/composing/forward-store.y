/*
about: a store behind a chain keeps its side of the children, wherever %forward is
input: <x
output: 100\n
input: >x;
output: 7\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static Counter counter; }
%aspect "forward-store.ag"
%chain <Counter *> counter { &counter }: e
%collect <int> seen { 0 } { $1 + $2 }
%%
top: e %attr { printf ("%d\n", $1.seen); } ;
e: 'x' %attr { $$.seen += $$.counter->n; }
 | '<' %attr { $$.counter->n += 100; } e
 | '>' %attr { $$.counter->n += 7; } e %attr { $$.counter->n -= 7; } ';' ;
