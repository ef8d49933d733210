/*
about: statements keep their order around a change, and other rules see the finished value
portable: yes
input: 3(4?)
output: 3 6\n4 8\nsees 1008\n1006 20\n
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
%inh <int> limit: items item
%syn <int> size: items item
%%
top: item %attr { $1.limit = 0; } ;
items: %empty %attr { $$.size = 0; } | items item %attr { $$.size = $1.size + $2.size; } ;
item: '?' %attr { $$.size = 1; printf ("sees %d\n", $$.limit); }
    | NUM %attr { int n; n = $1; printf ("%d ", n); n *= 2; printf ("%d\n", n);
                  $$.size = n; }
    | NUM '(' NUM
        %attr { int n = $1; printf ("%d ", n); n += $1; printf ("%d\n", n);
                int m = $3; printf ("%d ", m); printf ("%d\n", m += $3);
                $items.limit = m; if (m > 4) $items.limit += 1000; }
      items ')'
        %attr { n += 1000; $$.size = $items.size; $$.size *= 20;
                printf ("%d %d\n", n, $$.size); } ;
%%
#include "words.h"
