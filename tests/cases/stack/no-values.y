/*
about: no symbol has an ordinary value, so YYSTYPE has no size
input: x(x(?)x)x
output: syntax error\n/x /(x /(x /x\n
cflags: -Wno-pedantic
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type union
%inh <const char *> path
%chain <const char *> seen: list item
%%
top: list %attr { $1.path = "/"; $1.seen = ""; puts ($1.seen + 1); } ;
list: %empty | list item ;
item: 'x' %attr { $$.seen = yyformat_attr ("%s %sx", $$.seen, $$.path); }
    | '(' list ')' %attr { $2.path = yyformat_attr ("%s(", $$.path); }
    | error ;
%%
int yylex (void) { return getchar (); }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
