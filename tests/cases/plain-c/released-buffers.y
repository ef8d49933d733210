/*
about: a buffer is released after its readers, an end pointer is an alias, and a macro extends a chain
input: a3
output: -a3 36px a\n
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
%code requires { struct buffer { char *text; }; }
%code {
static void start (struct buffer *b, int letter)
{ b->text = (char *) calloc (3, 1); b->text[0] = '-'; b->text[1] = (char) letter; }
static void wipe (struct buffer *b) { free (b->text); b->text = NULL; }
}
%inh <int> late
%syn <const char *> text, size: item
%chain <Name> letters
%%
top: item NUM
  %attr { $item.late = $NUM; $item.letters = make_name (0); $item.letters.text[1] = 0;
          $item.letters.flag = 0;
          printf ("%s %s %s\n", $item.text, $item.size, $item.letters.text); } ;
none: %empty %attr { $$.letters = $$.letters; } ;
item: none ID
  %attr { struct buffer b; start (&b, $ID); $$.text = yyformat_attr ("%s%d", b.text, $$.late); wipe (&b);
          char *unit; char *s = strcpy ((char *) malloc (8), "12px"); long n = strtol (s, &unit, 10);
          $$.size = yyformat_attr ("%ld%s", n * $$.late, unit); free (s);
          NAME_APPEND ($$.letters, (char) $ID); } ;
%%
#include "words.h"
