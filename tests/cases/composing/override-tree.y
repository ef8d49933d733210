/*
about: an %override right of a %forward reads the values of the tree
input: x+x;x;
output: t0 t1 t2 cat=2 t3 x=1 \n
input: x-x;x;
output: t0 t1 t2 cat=21 t13 x=1 \n
*/
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "override-tree.ag"
%chain <int> temp { 0 }
%syn <const char *> type: e
%syn <int> size: e
%%
top: list %attr { $1.temp = 0; puts (""); } ;
list: %empty | list e ';' %attr { printf ("%s=%d ", $2.type, $2.size); } ;
e: v %attr { $$.type = "x"; $$.size = 1; }
 | v '+' v %attr { $$.temp = $3.temp + 1; $$.type = "sum"; $$.size = 7; }
 | v '-' v %attr { $$.temp = $3.temp + 1; $$.type = "difference"; $$.size = 7; }
 | v '.' v %node cat %attr { printf ("t%d ", $3.temp); $$.temp = $3.temp + 1;
                             $$.type = "cat"; $$.size = 2; } ;
v: 'x' %attr { printf ("t%d ", $$.temp); $$.temp = $$.temp + 1; } ;
