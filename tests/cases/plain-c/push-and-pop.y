/*
about: a child runs between the statements that set its table up and those that undo that
input: (4a)[5(6a)]{7a}<8a>
output: 14\n156\n7\n8\n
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
%code { static Link root = { NULL, 1 }; }
%inh <Link *> table: items item use
%syn <int> value: item use
%%
top: items %attr { $1.table = &root; } ;
items: %empty | items item %attr { printf ("%d\n", $item.value); } ;
item: '(' NUM %attr { push_value ($$.table, $NUM); $use.table = $$.table; }
      use ')' %attr { $$.value = $use.value; pop_value ($$.table); }
    | '[' NUM %attr { push_value ($$.table, $NUM); }
      item ']' %attr { pop_value ($$.table); }
    | '{' NUM use '}'
      %attr { Link *own = (Link *) yyalloc_attr (sizeof *own); own->value = $NUM;
              $use.table = own; $$.value = $use.value; own->value = 0; }
    | '<' NUM use '>'
      %attr { $use.table = (Link *) yyalloc_attr (sizeof (Link)); $use.table->value = $NUM;
              pop_value ($use.table); } ;
use: ID %attr { $$.value = $$.table->value; } ;
%%
#include "words.h"
