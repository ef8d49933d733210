/*
about: with one type for all values, a maker takes those that its rule's blocks read
input: D
output: left-right\n
portable: yes
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type {const char *}
%token WORD
%syn <const char *> text: pair
%%
top: pair %attr { puts ($1.text); } ;
pair: WORD '-' WORD %node words { (void) $2; }
      %attr { $$.text = yyformat_attr ("%s-%s", $1, $3); }
    | 'D' %graft pair[made] { yymake_words ("left", "right") }
      %attr { $$.text = $made.text; } ;
%%
#include "../notation/letters.h"
