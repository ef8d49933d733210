/*
about: a local may be a struct with a const member, also one that waits in a tree
input: ((x))
output: tag\ntag 7 2\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { struct key { const char *const name; const int size; }; }
%define api.value.type {int}
%inh <const char *> name: nest
%syn <int> depth: nest
%%
top: nest %attr { struct key first = { "tag", 7 };
                  $1.name = first.name;
                  printf ("%s %d %d\n", first.name, first.size, $1.depth); } ;
nest: '(' nest ')' %attr { struct key inner = { $$.name, 1 };
                           $$.depth = $2.depth + inner.size; }
    | 'x' %attr { $$.depth = 0; puts ($$.name); } ;
%%
#include "../notation/letters.h"
