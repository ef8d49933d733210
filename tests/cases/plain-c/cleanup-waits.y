/*
about: calls that clean up or read a stream wait for earlier readers, and loops for their guard
input: 2;3
output: 3\n5 y3 100 98 1\n
input: !2;3
output: 3\n1\n
input: !9;3
output: 3\nover 3\n
status: 1
*/
%code top {
#define _POSIX_C_SOURCE 200809L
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
static Link *new_link (int value) { static Link only; only.value = value; return &only; }
static FILE *open_letters (void) { FILE *f = tmpfile (); fputs ("ab", f); rewind (f); return f; }
}
%inh <int> late
%syn <Link *> link: node
%syn <int> sum, first, second, width: item
%syn <int> last: bounded
%syn <const char *> text: item
%%
top: echo item ';' NUM
  %attr { $echo.late = $item.late = $NUM;
          printf ("%d %s %d %d %d\n", $item.sum, $item.text, $item.first, $item.second, $item.width); }
   | echo '!' bounded ';' NUM
  %attr { $echo.late = $bounded.late = $NUM; printf ("%d\n", $bounded.last); } ;
echo: %empty %attr { printf ("%d\n", $$.late); } ;
node: %empty %attr { $$.link = new_link (2); } ;
bounded: NUM
  %attr { if ($NUM > 4) { printf ("over %d\n", $$.late); YYABORT; }
          int all[4] = { 0 };
          for (int i = 0; i < $NUM; i++) all[i] = i;
          $$.last = all[1]; } ;
item: node NUM
  %attr { $$.sum = $node.link->value + $$.late; let_go ($node.link);
          char *whole = strcpy ((char *) malloc (3), "xy"); const char *rest = skip_first (whole);
          $$.text = yyformat_attr ("%s%d", rest, $$.late); free (whole);
          FILE *f = open_letters (); $$.first = fgetc (f) + $$.late; $$.second = fgetc (f); fclose (f);
          char *made; size_t size; FILE *m = open_memstream (&made, &size);
          fprintf (m, "%d", $$.late); fflush (m); $$.width = (int) size; fclose (m); free (made); } ;
%%
#include "words.h"
