/*
about: a store through a local copy of a chain keeps its place among the readers
input: x(x)x
output: 103\n
input: x[x]x
output: 103\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%chain <Counter *> c: e list
%collect <int> sum { 0 } { $1 + $2 }
%%
top: list %attr { Counter first = { 1 }; $1.c = &first;
                  printf ("%d\n", $1.sum); } ;
list: e | list e ;
e: 'x' %attr { $$.sum += $$.c->n; }
 | '(' list ')' %attr { Counter *p = $$.c; p->n += 100; }
 | '[' list ']' %attr { $2.c = $$.c; Counter *p = $$.c; p->n += 100; } ;
