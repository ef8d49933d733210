/*
about: navigation, %equal, and each kind of tree that can replace another
evaluators: auto demand topological
portable: yes
input: ((ab)(cd))
output: abcd 7\npair: pair: '(' pair pair ')' 6-9\n1 1 1\nabcd 1\ncdcd 4\ncd 0\nxy 3\nrefused 1 1 1\nfailed 1\nzy 3\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
static int yylex (void);
static void yyerror (const char *);
}
%define api.value.type union
%token <int> LETTER
%code {
#include <string.h>
static yytree *kept;
static int runs;
}
%locations
%initial-action { @$.last_column = 0; }
%syn <const char *> text: pair
%equal <const char *> { !strcmp ($1, $2) }
%%
input: pair { kept = yykeep ($1.yytree); } | '!' other ;
pair: LETTER %node letter
        %attr { { if (!$1) YYABORT;
                  $$.text = (runs++, yyformat_attr ("%c", $1)); } }
    | '(' pair pair ')' %node pair
        %attr { $$.text = (runs++, yyformat_attr ("%s%s", $2.text, $3.text)); } ;
other: %empty %node other ;
%%
#include "letters.h"

static void
show (void)
{
  printf ("%s %d\n", yyget_pair_text (kept), runs);
  runs = 0;
}

int
main (void)
{
  if (yyparse ())
    return 1;
  show ();
  yytree *right = yytree_at (kept, 1, 6);
  printf ("%s: %s %d-%d\n", yytree_symbol (right), yytree_rule (right),
          yytree_location (right)->first_column,
          yytree_location (right)->last_column);
  printf ("%d %d %d\n", yytree_parent (right) == kept, !yytree_child (kept, 1),
          !yytree_at (kept, 2, 1));
  yytree_replace (yytree_at (kept, 1, 3), yymake_letter (97));
  show ();
  yytree_replace (yytree_child (kept, 2), right);
  show ();
  yytree_replace (kept, right);
  kept = right;
  show ();
  yytree *made = yymake_pair (yymake_letter (120), yymake_letter (121));
  yytree_replace (kept, made);
  kept = made;
  show ();
  made = yymake_other ();
  printf ("refused %d %d %d\n", yytree_replace (kept, made),
          yytree_replace (kept, NULL), yytree_replace (made, kept));
  yytree_free (made);
  printf ("failed %d\n", yytree_replace (yytree_child (kept, 2), yymake_letter (0)));
  yytree_replace (yytree_child (kept, 2), yymake_letter (122));
  show ();
  yytree_free (kept);
}
