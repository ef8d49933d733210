/*
about: readers wait for functions and macros from a header that write, though their results are used
input: a5
output: 5 5 5 r5 5 5 5 r5! a!\n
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
%code requires {
#include <stddef.h>
#include "unseen.h"
}
%code {
#define NEW_LINK ((Link *) memset (yyalloc_attr (sizeof (Link)), 0, sizeof (Link)))
}
%inh <int> late: item
%inh <Link *> scope: body
%syn <int> a, b, c, d, e: item
%syn <int> seen: body item
%syn <const char *> spelt, extended, inside: item
%%
top: item NUM
  %attr { $item.late = $NUM;
          printf ("%d %d %d %s %d %d %d %s %s\n", $item.a, $item.b, $item.seen, $item.spelt,
                  $item.c, $item.d, $item.e, $item.extended, $item.inside); } ;
item: ID body
  %attr { Link *one = NEW_LINK; int sum = declare (one, $$.late); (void) sum; $$.a = one->value;
          Link *two = NEW_LINK; if (!declare (two, $$.late)) puts ("twice"); $$.b = two->value;
          Link *three = NEW_LINK; int fresh = declare (three, $$.late); $body.scope = three; (void) fresh;
          Name name = make_name ('?'); int length = spell (name.text, $$.late); (void) length;
          $$.spelt = yystrdup_attr (name.text);
          Handle handle = { &NEW_LINK->value }; poke (handle, $$.late); $$.c = *handle.at;
          Link *four = NEW_LINK; VALUE (four) = $$.late; $$.d = four->value;
          Link *five = NEW_LINK; five->next = NEW_LINK; second (five)->value = $$.late;
          $$.e = five->next->value;
          Name longer = name; EXTEND (longer, "!"); $$.extended = yystrdup_attr (longer.text);
          Name own = make_name ($ID); $$.inside = TEXT (own); } ;
body: %empty %attr { $$.seen = $$.scope->value; } ;
%%
#include "words.h"
