/*
about: a node that is made for a kept tree gets the declared values too
input: (a)
output: 6 1\n7 0\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static yytree *kept; }
%inh <int> depth { 5 }
%syn <int> deepest: term
%syn <int> is_flat { 0 }: term
%%
input: term { kept = yykeep ($1.yytree); } ;
term: 'a' %node leaf %attr { $$.deepest = $$.depth; $$.is_flat = 1; }
    | '(' term ')' %node group %attr { $2.depth = $$.depth + 1; } ;
%%
int yylex (void) { int c = getchar (); return c < ' ' ? 0 : c; }
void yyerror (const char *message) { puts (message); }
static void show (void)
{
  printf ("%d %d\n", yyget_term_deepest (kept),
          yyget_term_is_flat (yytree_child (kept, 2)));
}
int main (void)
{
  if (yyparse ())
    return 1;
  show ();
  yytree_replace (yytree_child (kept, 2), yymake_group (yymake_leaf ()));
  show ();
  yytree_free (kept);
}
