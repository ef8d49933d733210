/*
about: inherited values that only the tree reads, whose calls still run in time
tree: yes
input: (x[x(x)]x)
output: open 1\nx\nopen 2\nx\nopen 3\nx\nx\n1 1 4\n2 2 4\n3 3 4\n1 1 4\n
evaluators: auto
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
static int
fresh (void)
{
  static int last;
  printf ("open %d\n", ++last);
  return last;
}
}
%define api.value.type {int}
%collect <int> count { 0 } { $1 + $2 }
%inh <int> depth, label, total
%%
all: item %attr { $1.depth = 0; $1.label = 0; $1.total = $1.count; } ;
items: item | items item ;
item: '(' items ')' %attr { $2.depth = $$.depth + 1; $2.label = fresh (); }
    | '[' items ']' %attr { $2.depth = $$.depth + 1; $2.label = fresh (); }
    | '[' items '}' %attr { $2.depth = $$.depth + 1; $2.label = fresh (); }
    | 'x' %attr { $$.count = 1;
                  printf ("%d %d %d\n", $$.depth, $$.label, $$.total); }
          { puts ("x"); } ;
%%
#include "../notation/letters.h"
