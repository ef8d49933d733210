/*
about: each start symbol gets the declared values, from either direction
input: aa(a).a
output: a 10 2\na 10 1\na 11 0\na 10 0\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%start list item
%inh <int> depth { 10 }
%backchain <int> after { 0 }
%%
list: %empty | list item ;
item: 'a' %attr { $$.after = $$.after + 1;
                  printf ("a %d %d\n", $$.depth, $$.after); }
    | '(' list ')' %attr { $2.depth = $$.depth + 1; } ;
%%
int yylex (void) { int c = getchar (); return c == '.' || c < ' ' ? 0 : c; }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse_list ().yystatus || yyparse_item ().yystatus; }
