/*
about: a table that is changed in place is read from left to right if a chain carries it
input: ?a?b?
output: 0 1 2\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type {int}
%token NUM ID
%code requires { struct table { int count; }; }
%code { static struct table names; }
%chain <struct table *> table
%collect <const char *> seen { "" } { yyformat_attr ("%s%s", $1, $2) }: items item
%%
top: items %attr { $1.table = &names; puts ($1.seen + 1); } ;
items: %empty | items item ;
item: ID  %attr { $$.table->count++; }
    | '?' %attr { $$.seen = yyformat_attr (" %d", $$.table->count); } ;
%%
#include "words.h"
