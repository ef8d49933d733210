/*
about: trees in attributes are freed when an edit replaces them, also in copies, and when each allocation fails in turn
evaluators: auto demand
input: -
output: 2341 1\n4123 3\ngrew by 0\n
*/
%code top {
#include <stdio.h>
#include <string.h>
#include "counted.h"
}
%code {
static int yylex (void);
static void yyerror (const char *message) { (void) message; }
static yytree *kept;
static const char *rest;
}
%define api.value.type union
%token <int> DIGIT
%syn <yytree *> mirror, first: tree
%syn <long> digits, scale: tree
%syn <long> mirrored, leading: top
%%
input: top { kept = yykeep ($1.yytree); } ;
top: tree %graft tree[back] { $1.mirror } %graft tree[lead] { $1.first }
       %attr { $$.mirrored = $back.digits; $$.leading = $lead.digits; } ;
tree: DIGIT %node leaf
        %attr { $$.mirror = yymake_leaf ($1); $$.first = NULL;
                $$.digits = $1; $$.scale = 10; }
    | '(' tree tree ')' %node pair
        %attr { $$.mirror = yymake_pair ($3.mirror, $2.mirror);
                $$.first = $2.first ? $2.first : $2.yytree;
                $$.digits = $2.digits * $3.scale + $3.digits;
                $$.scale = $2.scale * $3.scale; } ;
%%
static int
yylex (void)
{
  int c = *rest++;
  yylval.DIGIT = c - '0';
  return '0' <= c && c <= '9' ? DIGIT : c;
}

/* Swap the halves, as copies.  */
static int
swap (void)
{
  yytree *old = yytree_child (kept, 1);
  yytree *made = yymake_pair (yytree_child (old, 3), yytree_child (old, 2));
  int status = yytree_replace (old, made);
  if (status && !yytree_parent (made))
    yytree_free (made);
  return status;
}

static int
session (int is_shown)
{
  rest = "((12)(32))";
  kept = NULL;
  int status = yyparse ();
  if (!status)
    {
      yytree *made = yymake_leaf (4);
      status = yytree_replace (
          yytree_child (yytree_child (yytree_child (kept, 1), 2), 3), made);
      if (status && !yytree_parent (made))
        yytree_free (made);
    }
  long before = 0;
  for (int i = 0; !status && i < (is_shown ? 40 : 2); i++)
    {
      if (is_shown && i < 2)
        printf ("%ld %ld\n", yyget_top_mirrored (kept), yyget_top_leading (kept));
      before = i == 4 ? live : before;
      status = swap ();
    }
  if (is_shown)
    printf ("grew by %ld\n", live - before);
  yytree_free (kept);
  return status;
}

int
main (void)
{
  session (1);
  for (long limit = 0;; limit++)
    {
      int status = (allowed = limit, session (0));
      if (live || (status != 0 && status != 2) || (status && allowed >= 0))
        printf ("at %ld: status %d, %ld blocks\n", limit, status, live);
      if (allowed >= 0 || live)
        return 0;
    }
}
