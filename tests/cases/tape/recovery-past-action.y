/* about: recovery that comes back to a subtree which a mid-rule action has freed fails cleanly
   input: x;z
   output: syntax error\n121\n
   input: x(?)
   output: 121\nsyntax error\nrecovered\n
   input: x?;?;z
   output: syntax error\n121\ncannot recover: a mid-rule action has already used the attributes here\n
   status: 1
   input: x(;?
   output: 121\nsyntax error\n
   status: 1
   input: x[?;z
   output: 121\nsyntax error\ncannot recover: a mid-rule action has already used the attributes here\n
   status: 1
   tree: yes */
%code {
#include <stdio.h>
int yylex (void) { yylval = getchar (); return yylval == '\n' || yylval == EOF ? 0 : yylval; }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
}
%syn <int> size: a
%syn <int> value: a
%inh <int> base: a
%%
top: a error { printf ("%d\n", $1.value); } ';' 'z' %attr { $1.base = $1.size; }
   | a '(' { printf ("%d\n", $1.value); } error ')' { puts ("recovered"); }
     %attr { $1.base = $1.size; }
   | a '[' { printf ("%d\n", $1.value); } ']' %attr { $1.base = $1.size; } ;
a: 'x' %attr { $$.size = 1; $$.value = $$.base + $1; } ;
