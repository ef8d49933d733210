/*
about: statements that change one thing behind a parameter or a given pointer keep their order
input: 4
output: 0 4 4 1 7 8\n6 4\n10 7 5\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
}
%define api.value.type {int}
%token NUM ID
%code requires {
#include <stddef.h>
#include "unseen.h"
}
%code {
static void yyerror (Link *frame, Link *labels, const char *message)
{ (void) frame; (void) labels; puts (message); }
static int reserve (Link *frame, int size) { frame->value += size; return frame->value - size; }
static Link pool = { NULL, 7 };
}
%parse-param {Link *frame} {Link *labels}
%inh <int> size
%syn <Link *> numbers: source
%syn <int> offset, total, top, end, first, second, seen, added, taken, after, grown: slot
%%
top: slot NUM
  %attr { $slot.size = $NUM;
          printf ("%d %d %d %d %d %d\n", $slot.offset, $slot.total, $slot.top, $slot.end,
                  $slot.first, $slot.second);
          printf ("%d %d\n", $slot.seen, $slot.added);
          printf ("%d %d %d\n", $slot.taken, $slot.after, $slot.grown); } ;
source: %empty %attr { $$.numbers = &pool; } ;
slot: source
  %attr { $$.offset = reserve (frame, $$.size); $$.total = frame->value;
          $$.top = fresh_number (labels) + $$.size; $$.end = next_temporary (labels);
          $$.first = fresh_number ($1.numbers) + $$.size - 4; $$.second = fresh_number ($1.numbers);
          int *count = &labels->value; *count += $$.size; $$.seen = labels->value;
          int start = frame->value; int sum = declare (frame, $$.size); (void) sum;
          $$.added = frame->value - start;
          $$.taken = labels->value++ + $$.size; $$.after = peek (labels);
          spend (&frame->value, $$.size); $$.grown = frame->value - 7; } ;
%%
int yylex (void) { int c = getchar (); return c == EOF ? 0 : (yylval = c - '0', NUM); }
int main (void) { Link frame = { NULL, 0 }, labels = { NULL, 0 }; return yyparse (&frame, &labels); }
