/*
about: an equation of the start rule that calls a function precedes all code inside its symbol
tree: no
evaluators: auto stack
input: t((x)x)
output: title\nopened\nx\nx\nfile\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static const char *open_file (void) { puts ("opened"); return "file"; } }
%define api.value.type {int}
%inh <const char *> name: body
%%
top: title body %attr { $2.name = open_file (); } ;
title: 't' { puts ("title"); } ;
body: item { puts ($$.name); } ;
item: 'x' { puts ("x"); } | '(' item item ')' | '(' item ')' ;
%%
#include "../notation/letters.h"
