/*
about: sizeof and typeof read nothing, also in the type of a local
tree: no
input: a
output: 8 4 8 a\n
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
%inh <int> room: word
%syn <double> weight: word
%%
top: word %attr { $1.room = (int) sizeof $1.weight;
                  __typeof__ ($1.room) small = sizeof small;
                  char copy[sizeof $1.weight] = "a";
                  printf ("%d %d %d %s\n", (int) $1.weight, small, (int) sizeof copy, copy); } ;
word: ID %attr { $$.weight = $$.room; } ;
%%
#include "words.h"
