/*
about: an aspect forwards, overrides and adds parameters, where uses refer to their definitions
input: a=DDb+1; b=Dc; c=1;
output: a double a double a double a is 90\na double b is 20\nc is 10\n
evaluators: auto
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%aspect "composed.ag"
%token NUM ID
%syn <yyref> find (int name): defs def
%inh <yyref> lookup (int name): defs def sum term
%syn <int> value: def sum term
%%
top: defs %attr { $1.lookup (name) = $1.find (name); } ;
defs: def | defs def %attr { $$.find (name) = $1.find (name) ? $1.find (name) : $2.find (name); } ;
def: ID '=' sum ';' %attr { $$.find (name) = name == $1 ? $$.yyref : NULL;
                            printf ("%c is %d\n", $1, $$.value); } ;
sum: term %node single | sum '+' term %node sum %attr { $$.value = $1.value + $3.value; } ;
term: NUM %attr { $$.value = $1; }
    | ID  %attr { $$.value = $($$.lookup ($1)).value; }
    | '(' sum ')' %node group ;
%%
#include "../plain-c/words.h"
