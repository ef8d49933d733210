/*
about: a function may change a child's data, and a macro an attribute, both from a header
input: 83
output: 3\n11 4 z!\n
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
%code { static Link only; }
%inh <int> late
%syn <Link *> link: number
%syn <int> before, after: item
%syn <Name> name: item
%%
top: echo item NUM
  %attr { $echo.late = $item.late = $NUM;
          printf ("%d %d %s\n", $item.before, $item.after, $item.name.text); } ;
echo: %empty %attr { printf ("%d\n", $$.late); } ;
item: number
  %attr { $$.before = $number.link->value + $$.late;
          Link *half = halve ($number.link); $$.after = half->value;
          $$.name = make_name ('a'); $$.name.flag = 0; NAME_APPEND ($$.name, 'z'); } ;
number: NUM { only.value = $1; } %attr { $$.link = &only; } ;
%%
#include "words.h"
