/*
about: sizeof reads nothing
input: 1
output: 1\n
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
%code requires { struct node { int v; }; }
%syn <struct node *> p: item
%%
top: item %attr { printf ("%d\n", $1.p->v); } ;
item: NUM %attr { struct node *n = yyalloc_attr (sizeof *n);
                  { n->v = $1; $$.p = n; } } ;
%%
#include "words.h"
