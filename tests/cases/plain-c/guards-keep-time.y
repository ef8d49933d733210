/*
about: a guard overtakes no effect that it may depend on, and delays no reader of a global
input: 12
output: 1 of 2 at 101\n2 of 2 at 202\n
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
%code requires {
#include <stddef.h>
#include "unseen.h"
}
%code {
static int limit, position;
static int hundred (int n) { return 100 * n; }
}
%collect <int> count { 0 } { $1 + $2 }
%inh <int> total
%syn <int> at: item
%%
top: items %attr { $1.total = $1.count; } ;
items: %empty | items item ;
item: NUM { position++; } mark
  %attr { limit = $1 + $$.total;
          if ($1 >= limit) YYABORT;
          if ($1 > $$.total) YYABORT;
          $$.count = hundred ($1) > 0;
          Label label = $1;
          $$.at = same_label (label) * 100 + position;
          printf ("%d of %d at %d\n", $1, $$.total, $$.at); } ;
mark: %empty ;
%%
#include "words.h"
