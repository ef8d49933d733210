/*
about: writes through a struct of pointers, a cursor, or by children are waited for
input: ab3
output: 3 1 a3b3 4\n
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
%code requires {
struct buffer { char text[16]; int length; };
struct context { struct buffer *out; };
}
%code {
static void emit (struct context *c, int letter, int n)
{ c->out->length += sprintf (c->out->text + c->out->length, "%c%d", letter, n % 10); }
static void chop (char **rest, int n) { (*rest)[n - 2] = 0; }
}
%inh <int> late
%inh <struct context *> context: word
%syn <int> size, key, total: pair
%syn <const char *> code: pair
%%
top: pair NUM
  %attr { $pair.late = $NUM; printf ("%d %d %s %d\n", $pair.size, $pair.key, $pair.code, $pair.total); } ;
pair: word word
  %attr { struct buffer one = { "", 1 }; struct context here = { &one };
          emit (&here, 'x', $$.late); $$.size = one.length;
          char line[8] = "key"; char *rest = line; chop (&rest, $$.late); $$.key = (int) strlen (line);
          struct buffer all = { "", 0 }; struct context below = { &all };
          $1.context = &below; $2.context = &below;
          $$.code = yystrdup_attr (all.text); $$.total = all.length; } ;
word: ID %attr { emit ($$.context, $ID, $$.late); } ;
%%
#include "words.h"
