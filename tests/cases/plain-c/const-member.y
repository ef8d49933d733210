/*
about: an attribute may be a struct with a const member
input: 12
output: 3 two\n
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
%code requires { struct entry { const int size; const char *const name; }; }
%collect <struct entry> entry { (struct entry){ 0, "none" } }
                              { (struct entry){ $1.size + $2.size, $2.name } }
%%
top: items %attr { printf ("%d %s\n", $1.entry.size, $1.entry.name); } ;
items: %empty | items item ;
item: NUM %attr { if ($1 == 1) $$.entry = (struct entry){ $1, "one" };
                  else $$.entry = (struct entry){ $1, "two" }; } ;
%%
#include "words.h"
