/*
about: a store right of the children runs after the readers in the forward's tree
input: x(x)x
output: 103\n
input: x[x]x
output: 103\n
input: [(x)]x
output: 202\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static Counter counter = { 1 }; }
%aspect "forward-then-store.ag"
%chain <Counter *> counter { &counter }: e list
%collect <int> seen { 0 } { $1 + $2 }
%%
top: list %attr { printf ("%d\n", $1.seen); } ;
list: e | list e ;
e: 'x' %attr { $$.seen += $$.counter->n; }
 | '(' e ')' %attr { $$.counter->n += 100; }
 | '[' e ']' %attr { $$.counter->n += 100; } ;
