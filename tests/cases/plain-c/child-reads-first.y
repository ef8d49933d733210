/*
about: a rule frees what a child hands up only after the child has used it
input: ab
output: a of 2\nb of 2\nab\n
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
static char *letter (int c) { char *s = (char *) calloc (2, 1); *s = (char) c; return s; }
static char *join (char *left, char *right)
{
  char *all = strcat (strcpy ((char *) malloc (8), left), right);
  free (left); free (right);
  return all;
}
}
%syn <char *> text: words word
%collect <int> count { 0 } { $1 + $2 }
%inh <int> total
%%
top: words %attr { $1.total = $1.count; puts ($1.text); free ($1.text); } ;
words: word | words word %attr { $$.text = join ($1.text, $2.text); } ;
word: ID %attr { $$.count = 1; $$.text = letter ($1); printf ("%s of %d\n", $$.text, $$.total); } ;
%%
#include "words.h"
