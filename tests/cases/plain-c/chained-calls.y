/*
about: a chain goes on only after the calls that write behind it, if equations look there
input: 1aa
output: a: 1 1 of 1\n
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
%code {
static void define (Link *l, int value) { l->value = value; }
}
%chain <Link *> seen, unseen
%inh <const Link *> table: name
%syn <int> found: name
%collect <int> uses { 0 } { $1 + $2 }
%inh <int> total
%%
top: items %attr { Link a = { NULL, 0 }, b = { NULL, 0 };
                   $1.seen = &a; $1.unseen = &b; $1.total = $1.uses; } ;
items: %empty | items item ;
item: NUM ID %attr { define ($$.seen, $NUM); declare ($$.unseen, $NUM); }
    | name %attr { int one = $$.seen->value; $name.table = $$.unseen; $$.uses = 1;
                   printf ("a: %d %d of %d\n", one, $name.found, $$.total); } ;
name: ID %attr { $$.found = $$.table->value; } ;
%%
#include "words.h"
