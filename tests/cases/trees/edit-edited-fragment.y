/*
about: a fragment that was itself edited moves into another tree, with the trees that its grafts own
input: (ab) (cd)
output: 3 5\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *);
}
%code { static yytree *parsed; }
%define api.value.type union
%token <int> LETTER
%syn <struct yytree*> leaf: item
%syn <int> size: item
%%
input: item { parsed = yykeep ($1.yytree); YYACCEPT; } ;
item: LETTER %node letter %attr { $$.leaf = yymake_letter ($1); $$.size = 1; }
    | '(' item item ')' %graft item[again] { $3.leaf }
        %attr { $$.leaf = $again.leaf; $$.size = $2.size + $3.size + $again.size; } ;
%%
#include "letters.h"
int
main (void)
{
  yytree *whole = yyparse () ? NULL : parsed;
  yytree *part = yyparse () ? NULL : parsed;
  yytree_replace (yytree_child (part, 3), yymake_letter ('x'));
  printf ("%d ", yyget_item_size (part));
  yytree_replace (yytree_child (whole, 2), part);
  printf ("%d\n", yyget_item_size (whole));
  yytree_free (whole);
}
