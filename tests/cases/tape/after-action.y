/*
about: one statement reads a value from before the final action, and one from after it
input: a
output: old new/new 5 9\n
portable: yes
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%locations
%union { int letter; const char *word; }
%type <word> name pair
%inh <const char *> glue: pair
%syn <const char *> before, after: pair
%syn <int> from, to: pair
%%
top: pair %attr { $1.glue = $1 ? "/" : "";
                  printf ("%s %s %d %d\n", $1.before, $1.after, $1.from, $1.to); } ;
pair: name { $1 = "new"; @1.last_line = 9; $$ = $1; }
      %attr { $$.before = *$$.glue ? $1 : NULL;
              $$.from = *$$.glue ? @1.last_line : 0;
              $$.after = yyformat_attr ("%s%s%s", $$, $$.glue, $1);
              $$.to = *$$.glue && $$ ? @1.last_line : 0; } ;
name: 'a' { $$ = "old"; @$.last_line = 5; } ;
%%
#include "../notation/letters.h"
