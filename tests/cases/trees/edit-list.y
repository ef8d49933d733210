/*
about: inserting or deleting near the end of a long list runs no equation of the items that only move
evaluators: auto demand topological
input: -
output: 100000 after 200000\n100007 after 3\n100006 after 2\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
}
%code { static yytree *kept; static int runs; }
%define api.value.type union
%token <int> NUMBER
%inh <int> scale: items item
%syn <int> sum: items item
%%
input: items %attr { $1.scale = 1; } { kept = yykeep ($1.yytree); } ;
items: %empty %attr { $$.sum = 0; }
     | items item %node more %attr { $$.sum = (runs++, $1.sum + $2.sum); } ;
item: NUMBER %node number %attr { $$.sum = (runs++, $$.scale * $1); } ;
%%
static int
yylex (void)
{
  static int count;
  yylval.NUMBER = 1;
  return count++ < 100000 ? NUMBER : YYEOF;
}

static void
show (void)
{
  printf ("%d after %d\n", yyget_items_sum (kept), runs);
  runs = 0;
}

int
main (void)
{
  if (yyparse ())
    return 1;
  show ();
  yytree *front = yytree_child (kept, 1);
  yytree_replace (front, yymake_more (front, yymake_number (7)));
  show ();
  front = yytree_child (yytree_child (kept, 1), 1);
  yytree_replace (front, yytree_child (front, 1));
  show ();
  yytree_free (kept);
}
