/*
about: after an edit, a statement that writes through a pointer finds a new object
evaluators: auto demand topological
input: 12
output: 103 [1][2] 3 12 3\n111 [9][2] 11 92 11\n116 [9][7] 16 97 16\nrefused 1\n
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
%code requires { struct box { int sum; }; struct buffer { char text[32]; int length; }; }
%code {
static yytree *kept;
static void put (struct buffer *b, int n) { b->length += sprintf (b->text + b->length, "[%d]", n); }
}
%syn <struct buffer *> buffer: pair
%syn <int> spelt, held: pair
%syn <char *> digits: pair
%code {
#include "unseen.h"
}
%syn <int> value: digit
%syn <struct box *> box: pair
%syn <int> total: whole
%%
top: whole { kept = yykeep ($1.yytree); } ;
whole: pair %attr { $$.total = $1.box->sum; } ;
pair: digit digit %attr { struct box *b = yyalloc_attr (sizeof *b); b->sum = 100;
                          b->sum += $1.value; b->sum += $2.value; $$.box = b;
                          struct buffer *out = yyalloc_attr (sizeof *out); out->length = 0;
                          put (out, $1.value); put (out, $2.value); $$.buffer = out;
                          char *s = malloc (16); sprintf (s, "%d", $1.value);
                          $$.spelt = atoi (s) + $2.value; free (s);
                          $$.digits = yyalloc_attr (8); Writer w = { $$.digits };
                          put_digit (&w, $1.value); put_digit (&w, $2.value);
                          Handle h; open_handle (&h, $1.value); $$.held = *h.at + $2.value;
                          release_handle (&h);
                          Handle g = { NULL }; open_handle (&g, $1.value);
                          $$.held += *g.at - $1.value + 0 * $2.value; free (g.at); } ;
digit: NUM %node digit %attr { if ($1 < 0) YYABORT; $$.value = abs ($1); } ;
%%
int yylex (void) { int c = getchar (); return c == EOF ? 0 : (yylval = c - '0', NUM); }
void yyerror (const char *message) { puts (message); }
static void show (void)
{
  yytree *pair = yytree_child (kept, 1);
  printf ("%d %s %d %s %d\n", yyget_whole_total (kept), yyget_pair_buffer (pair)->text,
          yyget_pair_spelt (pair), yyget_pair_digits (pair), yyget_pair_held (pair));
}
int main (void)
{
  if (yyparse ())
    return 1;
  show ();
  yytree_replace (yytree_child (yytree_child (kept, 1), 1), yymake_digit (9));
  show ();
  yytree_replace (yytree_child (yytree_child (kept, 1), 2), yymake_digit (7));
  show ();
  printf ("refused %d\n", yytree_replace (yytree_child (yytree_child (kept, 1), 2), yymake_digit (-1)));
  yytree_free (kept);
}
