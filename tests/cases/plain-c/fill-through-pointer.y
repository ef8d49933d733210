/*
about: a struct is filled before a later statement hands it down
input: ((?)?)
output: 2\n1\n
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
%code requires { struct scope { int depth; }; }
%code { static struct scope scopes[9], *next = scopes; }
%inh <struct scope *> env: items item use
%syn <int> d: use
%%
top: items %attr { $1.env = next++; } ;
items: %empty | items item ;
item: '(' items ')'
        %attr { struct scope *s = next++;
                s->depth = $$.env->depth + 1;
                $2.env = s; }
    | use %attr { printf ("%d\n", $1.d); } ;
use: '?' %attr { $$.d = $$.env->depth; } ;
%%
#include "words.h"
