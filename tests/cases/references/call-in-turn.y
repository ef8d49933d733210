/*
about: a read through a reference does not run the call of a header's function out of turn
input: ?zxyz
output: ?z x0 y1 z2 .\n
input: xyz
output: x0 y1 z2 .\n
options: -Wno-other
*/
%use tables
%code top {
#include <stdio.h>
int yylex (void);
void yyerror (const char *message);
}
%code requires {
#include "slots.h"
}
%token NUM ID
%collect <yymap> declared { NULL } { yymap_join ($1, $2) }
%inh <yyref> lookup (int name)
%syn <symbol *> sym: def
%%
top: items %attr { $1.lookup (name) = yymap_get ($1.declared, yyformat_attr ("%c", name));
                   puts ("."); } ;
items: %empty | items def | items use ;
def: ID %attr { $$.declared = yymap_put (NULL, yyformat_attr ("%c", $1), $$.yyref);
                $$.sym = yynew_attr (symbol, $1, -1);
                give_slot ($$.sym); } ;
use: '?' ID %attr { printf ("?%c ", $($$.lookup ($2)).sym->name); } ;
%%
#include "../plain-c/words.h"
