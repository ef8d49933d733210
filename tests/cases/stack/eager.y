/*
about: equations that call a function run before the code inside their symbol, outer ones first
tree: no
evaluators: auto stack
input: {d{u}u}
output: open A\nd in A\nopen B\nuse B\nclose B\nuse A\nclose A\n
input: {{m}}
output: open A\nopen B\nmid in B\nclose B\nclose A\n
input: {}
output: open A\nclose A\n
input: {f()d}
output: open A\n<f>\nopen B\nopen C\nparameters in C\nclose C\nclose B\nd in A\nclose A\n
input: {?;d}
output: open A\nsyntax error\nskipped in A\nd in A\nclose A\n
portable: yes
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code {
struct scope { char name; struct scope *outer; };
static struct scope scopes[9], *current;
static int count;

static struct scope *
open_scope (void)
{
  scopes[count].name = (char) ('A' + count);
  scopes[count].outer = current;
  current = &scopes[count++];
  printf ("open %c\n", current->name);
  return current;
}

static void
close_scope (void)
{
  printf ("close %c\n", current->name);
  current = current->outer;
}
}
%define api.value.type {int}
%inh <struct scope *> scope: list item function parameters
%%
top: block ;
block: '{' list { close_scope (); } '}'
       %attr { struct scope *inner = open_scope (); $list.scope = inner; } ;
list: %empty | list item ;
item: block | declaration
    | 'u' { printf ("use %c\n", $$.scope->name); }
    | 'f' %attr { puts ("<f>"); $function.scope = open_scope (); }
      function { close_scope (); } ;
function: parameters %attr { $1.scope = open_scope (); } { close_scope (); } ;
parameters: '(' ')' %attr { printf ("parameters in %c\n", current->name); } ;
declaration: 'd' { printf ("d in %c\n", current->name); }
           | 'm' { printf ("mid in %c\n", current->name); } nothing
           | error ';' { printf ("skipped in %c\n", current->name); } ;
nothing: %empty ;
%%
#include "../notation/letters.h"
