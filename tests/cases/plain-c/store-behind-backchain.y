/*
about: a store behind a backchain follows the child, and those further left see it
input: (x)x
output: 2\n
input: x(x)
output: 102\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%backchain <Counter *> c: e list
%collect <int> sum { 0 } { $1 + $2 }
%%
top: list %attr { Counter first = { 1 }; $1.c = &first;
                  printf ("%d\n", $1.sum); } ;
list: e | list e ;
e: 'x' %attr { $$.sum += $$.c->n; }
 | '(' list ')' %attr { $$.c->n += 100; } ;
