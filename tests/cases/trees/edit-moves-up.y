/*
about: a node that moves up runs nothing if the edit itself gives it the inherited value that it had
input: aaaa
output: 9\n1\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *);
}
%code { static yytree *kept; static int runs; }
%define api.value.type union
%token <int> LETTER
%syn <int> length: items
%inh <int> index: items
%syn <int> sum: items all
%%
input: all { kept = yykeep ($1.yytree); } ;
all: items %attr { $1.index = $1.length; } ;
items: %empty %attr { $$.length = 0; $$.sum = (runs++, $$.index); }
     | items LETTER
         %attr { $$.length = $1.length + 1;
                 $1.index = (runs++, $$.index - 1);
                 $$.sum = (runs++, $1.sum + $$.index); } ;
%%
#include "letters.h"
int
main (void)
{
  if (yyparse ())
    return 1;
  printf ("%d\n", runs);
  runs = 0;
  yytree *last = yytree_child (kept, 1);
  yytree_replace (last, yytree_child (last, 1));
  printf ("%d\n", runs == 0 && yyget_all_sum (kept) == 6);
  yytree_free (kept);
}
