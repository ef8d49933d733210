/*
about: the message for a cycle names each attribute once, and no locals
input: a = b; b = a;
output: circular dependency: term.value at 1.5, def.value at 1.1, term.value at 1.12, def.value at 1.8\n
status: 1
evaluators: auto
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%locations
%define api.value.type {int}
%token NUM ID
%syn <yyref> find (int name): defs def
%inh <yyref> lookup (int name): defs def term
%syn <int> value: def term
%%
top: defs %attr { $1.lookup (name) = $1.find (name); } ;
defs: def
    | defs def %attr { $$.find (name) = $1.find (name) ? $1.find (name) : $2.find (name); } ;
def: ID '=' term ';'
     %attr { $$.find (name) = name == $1 ? $$.yyref : NULL;
             int sum = $3.value;
             sum += 1;
             $$.value = sum;
             $$.value *= 2;
             printf ("%c is %d\n", $1, $$.value); } ;
term: ID %attr { yyref decl = $$.lookup ($1);
                 int found = $(decl).value;
                 $$.value = found + 1; } ;
%%
#include "../plain-c/words.h"
