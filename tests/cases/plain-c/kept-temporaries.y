/*
about: compound literals, variables inside braces and given values last while they are reached
input: (1(2?))
output: 2 20 12 1 10 11 \n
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
%code requires { struct env { int value; const struct env *up; }; }
%inh <const struct env *> env: items item
%inh <struct env> copy: deep
%%
top: items %attr { $1.env = NULL; } ;
items: %empty | items item ;
item: '(' NUM deep ')'
        %attr { const struct env *first = &(struct env){ 10 + $2, $$.env };
                { struct env second = { 10 * $2, first };
                  $deep.copy = (struct env){ $2, &second }; } }
    | '?' %attr { for (const struct env *e = $$.env; e; e = e->up)
                    printf ("%d ", e->value);
                  puts (""); } ;
deep: items %attr { $1.env = &$$.copy; } ;
%%
#include "words.h"
