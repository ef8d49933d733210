/*
about: a statement that does more than test is no guard, and keeps its place among the effects
options: -Wno-other
input: B1;2
output: first 2\nwork\n3\n
input: L1;2
output: first 2\nwork\nwork\n3\n
*/
%code top {
#include <stdio.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int work (void) { static int runs; puts ("work"); return ++runs < 2; } }
%token NUM ID
%inh <int> last
%syn <int> quotient: item
%%
top: first item ';' NUM
  %attr { $first.last = $NUM + 0 * $item.quotient; printf ("%d\n", $item.quotient); } ;
first: %empty %attr { printf ("first %d\n", $$.last); } ;
item: 'B' NUM %attr { { if (!$NUM) YYABORT;; work (); }
                      $$.quotient = 3 / $NUM; }
    | 'L' NUM %attr { do if (!$NUM) YYABORT; while (work ());
                      $$.quotient = 3 / $NUM; } ;
%%
#include "words.h"
