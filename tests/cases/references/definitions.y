/*
about: a use asks its definition for the value, in any order
input: a = b + c; b = c + 1; c = 2; d = z;
output: a is 5\nb is 3\nc is 2\nd is 0\n
evaluators: auto visits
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
%syn <yyref> find (int name): defs def
%inh <yyref> lookup (int name): defs def expr term
%syn <int> value: def expr term
%%
top: defs %attr { $1.lookup (name) = $1.find (name); } ;
defs: def
    | defs def %attr { { yyref first = $1.find (name); $$.find (name) = first ? first : $2.find (name); } } ;
def: ID '=' expr ';'
     %attr { $$.find (name) = name == $1 ? $$.yyref : NULL;
             printf ("%c is %d\n", $1, $$.value); } ;
expr: term | expr '+' term %attr { $$.value = $1.value + $3.value; } ;
term: NUM %attr { $$.value = $1; }
    | ID  %attr { yyref decl = $$.lookup ($1); $$.value = decl ? $(decl).value : 0; } ;
%%
#include "../plain-c/words.h"
