/*
about: each statement sees an ordinary value as it was at its time
input: 1a2b
output: a 1\nb 10 2\n100 20 1000\n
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
%inh <int> first, second: word
%syn <int> last: pair
%%
top: pair ;
pair: NUM word[a] { $1 *= 10; } NUM word[b] { $1 *= 10; $4 *= 10; } end
        { $1 *= 10; $$ = $1; }
      %attr { $a.first = $1; $a.second = 0; $b.first = $1; $b.second = $4;
              $$.last = $$;
              printf ("%d %d %d\n", $1, $4, $$.last); } ;
end: %empty ;
word: ID %attr { printf ($$.second ? "%c %d %d\n" : "%c %d\n", $1, $$.first, $$.second); } ;
%%
#include "words.h"
