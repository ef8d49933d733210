/*
about: a collection sees what a block changed, and its own changes stay in it
input: ab1
output: [][a]ab 10 3\n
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
static void join (Name *into, const char *more) { strcat (into->text, more); }
static void set_five (int *n) { *n = 5; }
struct entry { char *name; };
static struct entry *new_entry (void)
{ static struct entry only; only.name = strcpy ((char *) malloc (3), "xy"); return &only; }
}
%collect <Name> all { make_name (0) } { (join (&$1, $2.text), $1) }: list item
%collect <int> sum { 0 } { $1 + $2 }: list item
%inh <int> late
%syn <int> length
%%
top: list named NUM
  %attr { $list.late = $named.late = $NUM;
          printf ("%s %d %d\n", $list.all.text, $list.sum, $named.length); } ;
list: %empty | list item %attr { set_five (&$2.sum); printf ("[%s]", $1.all.text); } ;
item: ID %attr { $$.all = make_name ($ID * $$.late); $$.all.text[1] = 0; $$.sum = 1; } ;
named: %empty
  %attr { struct entry *e = new_entry (); $$.length = (int) strlen (e->name) + $$.late;
          free (e->name); } ;
%%
#include "words.h"
