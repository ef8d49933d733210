/*
about: an action reads a local as the blocks before it left it
portable: yes
input: (a)
output: open 1 L1\nin 1\nclose 2\n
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
%inh <int> target: body
%%
loop: '(' %attr { int label = 1; char name[4] = "L1"; $body.target = label; }
      { printf ("open %d %s\n", $label, $name); }
      body %attr { label++; } ')' { printf ("close %d\n", $label); } ;
body: ID { printf ("in %d\n", $$.target); } ;
%%
#include "words.h"
