/*
about: older, own and later blocks all keep their side of a forward's tree
input: (x)
output: olLxnOsM olLxnOsM olLxnOsM\n
*/
%use text
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "forward-later.ag"
%aspect "forward-latest.ag"
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }
%walk show
%code { #define TEXT(S) yyrope_format (S) }
%%
top: e %attr { printf (" %s ", yyrope_string ($1.code)); } %walk show { puts (""); } ;
e: 'x' %attr { $$.code += TEXT ("x"); putchar ('x'); } %walk show { putchar ('x'); }
 | '~' e %node neg %attr { $$.code += TEXT ("n"); putchar ('n'); } %walk show { putchar ('n'); }
 | '(' %attr { $$.code += TEXT ("o"); putchar ('o'); } %walk show { putchar ('o'); }
   e   %attr { $$.code += TEXT ("O"); putchar ('O'); } %walk show { putchar ('O'); } ')' ;
