/*
about: the old statements after an %override see what it does to their locals
input: aabbccddeeffgg
output: a0 a1 b2 b3 c4 c5 d6 d7 e8 e9 f10 f11 g12 g13 \n
*/
%use text
%code { #include <stdio.h>
        #include <stdlib.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%code { #include "override-changes.h" }
%aspect "override-changes.ag"
%chain <int> temp { 0 }
%syn <const char *> code: s
%%
top: list %attr { puts (""); } ;
list: %empty | list s %attr { printf ("%s ", $2.code); } ;
s: 'a' %attr { int n = $$.temp; $$.code = "old"; $$.temp = n; }
 | 'b' %attr { int n = $$.temp; $$.code = yyformat_attr ("%d", fresh (&n)); $$.temp = n; }
 | 'c' %attr { int n = $$.temp; $$.code = "old"; $$.temp = n; }
 | 'd' %attr { int n = $$.temp; int *p = &n; $$.code = *p ? "old" : ""; $$.temp = n; }
 | %attr { int n = $$.temp; $$.code = "old"; $$.temp = n; } 'e'
 | 'f' %attr { int *p = (int *) malloc (sizeof *p); *p = $$.temp;
               $$.code = "old"; $$.temp = *p; free (p); }
 | 'g' %attr { int n = $$.temp; $$.code = "old"; $$.temp = n; } ;
