/*
about: arrays decay, structs point into themselves and macros assign, all behind a header
portable: yes
input: ab
output: L1\na! note b! 11 97 98\n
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
#include "unseen.h"
}
%syn <Name> name: word
%syn <const char *> text, note: item
%syn <Link *> links: pair
%syn <int> count: pair
%inh <Label> label: item
%%
top: pair ;
pair: item[a] item[b]
  %attr { Queue all; queue_start (&all);
          queue_add (&all, yyalloc_attr (sizeof (Link)), *$a.text);
          queue_add (&all, yyalloc_attr (sizeof (Link)), *$b.text);
          $$.links = all.first;
          int n = 1; BUMP (n); $$.count = n;
          Label label = 1; show_label (label); $a.label = label; $b.label = 2;
          printf ("%s %s %s %d %d %d\n", $a.text, $a.note, $b.text, $$.count,
                  $$.links->value, $$.links->next->value); } ;
item: word %attr { $$.text = $1.name.text;
                   $$.note = $1.name.flag && $$.label ? $1.name.note : ""; } ;
word: ID %attr { $$.name = make_name ($1); } ;
%%
#include "words.h"
