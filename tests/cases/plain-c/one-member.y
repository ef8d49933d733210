/*
about: assigning one member keeps the others
input: 1a2b
output: 3 2\n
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
%code requires { struct st { int sum, words; }; }
%chain <struct st> st: items item
%%
top: items %attr { $1.st = (struct st){ 0, 0 }; printf ("%d %d\n", $1.st.sum, $1.st.words); } ;
items: %empty | items item ;
item: NUM %attr { $$.st.sum = $$.st.sum + $1; } | ID %attr { $$.st.words = $$.st.words + 1; } ;
%%
#include "words.h"
