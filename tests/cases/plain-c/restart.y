/*
about: after an edit, a statement that writes through a pointer finds a new object
evaluators: auto demand topological
input: 12
output: 103\n111\n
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
%code requires { struct box { int sum; }; }
%code { static yytree *kept; }
%syn <int> value: digit
%syn <struct box *> box: pair
%syn <int> total: whole
%%
top: whole { kept = yykeep ($1.yytree); } ;
whole: pair %attr { $$.total = $1.box->sum; } ;
pair: digit digit %attr { struct box *b = yyalloc_attr (sizeof *b); b->sum = 100;
                          b->sum += $1.value; b->sum += $2.value; $$.box = b; } ;
digit: NUM %node digit %attr { $$.value = $1; } ;
%%
int yylex (void) { int c = getchar (); return c == EOF ? 0 : (yylval = c - '0', NUM); }
void yyerror (const char *message) { puts (message); }
int main (void)
{
  if (yyparse ())
    return 1;
  printf ("%d\n", yyget_whole_total (kept));
  yytree_replace (yytree_child (yytree_child (kept, 1), 1), yymake_digit (9));
  printf ("%d\n", yyget_whole_total (kept));
  yytree_free (kept);
}
