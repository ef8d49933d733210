/*
about: tokens that first appear after tabs, or far along a line, keep their numbers
input: {a}[a]
output: 1\n2\n
*/
%code {
#include <stdio.h>
int yylex (void) { int c = getchar (); return c == EOF ? 0 : c; }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
}
%inh <int> depth { 0 }
%%
items: %empty | items item ;
item: 'a' { printf ("%d\n", $$.depth); }
    | '{' { } items '}' %attr { $3.depth = $$.depth + 1; } { /* . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . . */ YY_USE ($$.depth); } | '(' 'a' ')'
						| '[' items ']' %attr {$2.depth = 2;} | '<' 'a' '>' ;
