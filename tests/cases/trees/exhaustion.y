/*
about: each allocation fails in turn, in parses with grafts and cycles and in edits with fragments: status 2, and no leak
evaluators: auto demand topological
portable: yes
input: -
output: 15 aabccb\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "counted.h"
}
%code requires { typedef struct { const char *text; ed_tree *kept; int errors; } job; }
%code {
static int ed_lex (ED_STYPE *, job *);
static void ed_error (ED_LTYPE *, job *, const char *);
#define ed_lex(Value, Location, Job) ed_lex (Value, Job)
}
%define api.prefix {ed_}
%define api.pure full
%define api.value.type union
%locations
%param {job *const j}
%token <int> LETTER
%type <char *> name
%syn <const char *> word: name
%start whole part
%chain <unsigned> seen: items item
%fixpoint seen { 0 } { $1 == $2 }
%collect <const char *> text { "" } { yyformat_attr ("%s%s", $1, $2) }: items item
%%
whole: '1' items %attr { $2.seen = 0; } { j->kept = ed_keep ($2.yytree); } ;
part: '2' item %attr { $2.seen = 0; } { j->kept = ed_keep ($2.yytree); } ;
items: %empty %node none | items item %node more ;
item: name %attr { $$.seen = $$.seen | 1u << (*$1.word - 'a'); $$.text = $1.word; }
    | '(' items ')' %node loop %attr { $2.seen = $$.seen | $2.seen; }
    | '*' item %graft item[again] { ed_make_loop (ed_make_more (ed_make_none (), $2.yytree)) }
    | '-' %attr { $$.seen = $$.seen | 8; } ;
name: LETTER { $$ = yyformat_attr ("%c", $1); } %attr { $$.word = $$; } ;
%%
#undef ed_lex
static int
ed_lex (ED_STYPE *value, job *j)
{
  int c = value->LETTER = *j->text++;
  return 'a' <= c && c <= 'z' ? (int)LETTER : c;
}

static void
ed_error (ED_LTYPE *place, job *j, const char *message)
{
  (void)place;
  j->errors += strcmp (message, "memory exhausted") ? 100 : 1;
}

static int
session (int *errors)
{
  job whole = { "1*a(e)", NULL, 0 }, part = { "2(b*c-b)", NULL, 0 };
  int status = ed_parse_whole (&whole).yystatus;
  if (!status)
    status = ed_parse_part (&part).yystatus;
  if (!status)
    {
      status = ed_tree_replace (ed_tree_child (whole.kept, 2), part.kept);
      if (ed_tree_parent (part.kept))
        part.kept = NULL;
    }
  if (!status)
    printf ("%u %s\n", ed_get_items_seen (whole.kept), ed_get_items_text (whole.kept));
  ed_tree_free (part.kept);
  ed_tree_free (whole.kept);
  *errors = whole.errors + part.errors;
  return status;
}

int
main (void)
{
  for (long limit = 0;; limit++)
    {
      int errors = 0, status = (allowed = limit, session (&errors));
      int failed = allowed < 0;
      if (live || status != 2 * failed || errors != failed)
        printf ("at %ld: status %d, %d errors, %ld blocks\n", limit, status, errors, live);
      if (!failed || live)
        return 0;
    }
}
