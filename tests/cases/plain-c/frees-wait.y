/*
about: a free waits for the readers before it, in a block and in an action
input: ab
output: 2 3\n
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
%syn <char *> text: word
%syn <int> length: one other
%%
top: one other %attr { printf ("%d %d\n", $1.length, $2.length); } ;
one: word %attr { $$.length = (int) strlen ($1.text); free ($1.text); } ;
other: word %attr { $$.length = (int) strlen ($1.text) + 1; } { free ($1.text); } ;
word: ID %attr { $$.text = (char *) calloc (3, 1); memset ($$.text, $1, 2); } ;
%%
#include "words.h"
