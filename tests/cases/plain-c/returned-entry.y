/*
about: a store into an entry that a function returns is part of making its table
input: (2a)[3a]
output: 2\n3\n
tree: no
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
%code requires {
#include <stddef.h>
#include "unseen.h"
}
%inh <const Link *> table: use
%syn <int> value: use let
%%
lets: %empty | lets let { printf ("%d\n", $let.value); } ;
let: '(' NUM use ')'
     %attr { Link *t = (Link *) yyalloc_attr (2 * sizeof *t); Link *entry = insert_after (t);
             entry->value = $NUM; $use.table = t; }
   | '[' NUM use ']'
     %attr { Link *t = (Link *) yyalloc_attr (2 * sizeof *t); *value_slot (t) = $NUM;
             $use.table = t; } ;
use: ID %attr { $$.value = $$.table->next->value; } ;
%%
#include "words.h"
