/*
about: an action reads through references into what has been parsed, and nothing needs a tree
input: a=1; b=a+2; c=b+a+b;
output: a is 1\nb is 3\nc is 7\n
evaluators: stack
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static yyref defined[128]; }
%token NUM ID
%syn <int> value, scaled (int by): def
%syn <int> value: sum term
%%
defs: %empty | defs def ;
def: ID '=' sum ';' %attr { $$.value = $3.value; $$.scaled (by) = by * $$.value; }
     { defined[$1] = $$.yyref; printf ("%c is %d\n", $1, $$.scaled (1)); } ;
sum: term | sum '+' term %attr { $$.value = $1.value + $3.value; } ;
term: NUM %attr { $$.value = $1; }
    | ID %attr { $$.value = $(defined[$1]).value; } ;
%%
#include "../plain-c/words.h"
