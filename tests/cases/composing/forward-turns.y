/*
about: effects, walk blocks and grafts keep their side when an aspect forwards
input: a+b
output: abs (ab) >ba<\n
input: !a
output: nag a a\n
*/
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "forward-turns.ag"
%walk show
%walk back
%%
top: e %attr { putchar (' '); } %walk show { putchar (' '); } %walk back { puts (""); } ;
e: %walk show { putchar ('('); } %walk back { putchar ('<'); } v '+' v %reverse back
     %walk show { putchar (')'); } %walk back { putchar ('>'); } %attr { putchar ('s'); }
 | '!' %attr { putchar ('n'); } v %graft mark { yymake_mark () }
 | '[' v v ']' %node pair %reverse back
 | '[' v ']' %node single ;
mark: 'g' %node mark %attr { putchar ('g'); } ;
v: 'a' %attr { putchar ('a'); } %walk show { putchar ('a'); } %walk back { putchar ('a'); }
 | 'b' %attr { putchar ('b'); } %walk show { putchar ('b'); } %walk back { putchar ('b'); } ;
