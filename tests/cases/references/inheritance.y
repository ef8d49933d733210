/*
about: a fixpoint through references finds cyclic inheritance, and a helper follows the rest
input: a:b; b:c; c:z; d:e; e:d; f:d;
output: abc\nbc\nc\nd!\ne!\nf!\n
evaluators: auto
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
%syn <yyref> find (int name): classes class
%inh <yyref> lookup (int name): classes class
%syn <yyref> named, super: class
%syn <int> cyclic, name: class
%fixpoint cyclic { 1 } { $1 == $2 }
%remote super, name
%code {
static void print_ancestry (yyref class, int cyclic)
{
  for (; class; class = yyat_super (class))
    putchar (yyat_name (class));
  puts (cyclic ? "!" : "");
}
}
%%
top: classes %attr { $1.lookup (name) = $1.find (name); } ;
classes: class
       | classes class %attr { $$.find (name) = $1.find (name) ? $1.find (name) : $2.find (name); } ;
class: ID ':' ID ';'
       %attr { $$.name = $1;
               $$.find (name) = name == $1 ? $$.yyref : NULL;
               $$.named = $$.lookup ($3);
               $$.cyclic = $$.named && $($$.named).cyclic;
               $$.super = $$.cyclic ? NULL : $$.named;
               print_ancestry ($$.yyref, $$.cyclic); } ;
%%
#include "../plain-c/words.h"
