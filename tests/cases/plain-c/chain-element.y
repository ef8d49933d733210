/*
about: left of '=', also behind [...], a chain's name is the value that goes out
input: 123
output: 1 2 3\n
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
%code requires { struct vec { int n, at[8]; }; }
%chain <struct vec> v: items item
%%
top: items %attr { $1.v = (struct vec){ 0, { 0 } };
                   printf ("%d %d %d\n", $1.v.at[0], $1.v.at[1], $1.v.at[2]); } ;
items: %empty | items item ;
item: NUM %attr { { $$.v = $$.v; $$.v.at[$$.v.n] = $1; $$.v.n = $$.v.n + 1; } } ;
%%
#include "words.h"
