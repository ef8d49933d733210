/*
about: a store behind an inherited pointer keeps its side of the rule's children
options: -Wno-other
input: (xx)
output: 1 1\n
input: [xx]
output: 1 2\n
input: <xx>
output: 2 2\n
input: wxx
output: 1 2\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%inh <Counter *> c: pair x
%syn <int> n: x
%collect <int> seen { 0 } { 10 * $1 + $2 }: pair x
%%
top: pair %attr { Counter first = { 1 }; $1.c = &first;
                  printf ("%d %d\n", $1.seen / 10, $1.seen % 10); } ;
pair: '(' x x ')' %attr { $$.c->n++; }
    | '[' x %attr { $$.c->n++; } x ']'
    | '<' %attr { $$.c->n++; } x x '>'
    | 'w' x x %attr { $2.c = $$.c; $$.c->n++; $3.c = $$.c; } ;
x: 'x' %attr { $$.n = $$.c->n; $$.seen = $$.n; } ;
