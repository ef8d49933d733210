/*
about: what is changed again or freed after a child's result was read waits for that child
input: (a)[a]{ab}<a>|a|!a;3
output: 8\n9\nL1 L2 end\n6\n3 2\n5\n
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
%inh <int> late
%inh <const Link *> link: use
%inh <const char *> label: jump length
%syn <int> value: use length
%syn <const char *> code: jump
%%
top: items ';' NUM %attr { $items.late = $NUM; } ;
items: %empty | items item ;
item: '(' use ')'
      %attr { Link l = { NULL, 0 }; int saved = l.value; l.value = 5; $use.link = &l;
              int v = $use.value; l.value = saved; printf ("%d\n", v); }
    | '[' use ']'
      %attr { Link l = { NULL, 5 }; $use.link = &l; int v = $use.value;
              int closed = close_value (&l); printf ("%d\n", v + closed); }
    | '{' jump[a] jump[b] '}'
      %attr { char name[8]; sprintf (name, "L1"); $a.label = name; const char *first = $a.code;
              sprintf (name, "L2"); $b.label = name; const char *second = $b.code;
              sprintf (name, "end"); printf ("%s %s %s\n", first, second, name); }
    | '<' length '>'
      %attr { char *s = strcpy ((char *) malloc (8), "-abc"); $length.label = skip_first (s);
              int n = $length.value; free (s); printf ("%d\n", n); }
    | '!' %attr { Link l = { NULL, 1 }; $use.link = &l; int v = $use.value; l.value++; }
      use %attr { printf ("%d\n", v); }
    | '|' use '|'
      %attr { Link l = { NULL, 0 }; $use.link = &l; int v = $use.value; l.value = 7;
              int width; char text[16]; sprintf (text, "a%d%n", $$.late % 10, &width);
              printf ("%d %d\n", v, width); } ;
use: ID %attr { $$.value = $$.link->value + $$.late; } ;
jump: ID %attr { $$.code = $$.late ? yystrdup_attr ($$.label) : ""; } ;
length: ID %attr { $$.value = (int) strlen ($$.label) + $$.late; } ;
%%
#include "words.h"
