/*
about: a local array outlives its rule if an attribute points at it
input: ab
output: <a><b>\n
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
%syn <const char *> s: item
%%
top: item item %attr { printf ("%s%s\n", $1.s, $2.s); } ;
item: ID %attr { char buf[4] = { '<', (char) $1, '>' }; $$.s = buf; } ;
%%
#include "words.h"
