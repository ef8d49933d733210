/*
about: a reference to a node that recovery threw away can be kept, but not read for what it never got
input: a; (b; ? ; c;
output: syntax error\na of 2\nc of 2\nab\n
input: a; (b; ? ; c; !
output: syntax error\na of 2\nc of 2\nab\nread of total from a node that is not in a finished tree\n
status: 1
evaluators: auto demand
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static yyref seen[128]; }
%token NUM ID
%collect <int> count { 0 } { $1 + $2 }: items item
%inh <int> total: items item
%syn <int> name { 0 }: item
%%
top: items mark
  %attr { $1.total = $1.count;
          printf ("%c%c\n", $(seen['a']).name, seen['b'] && seen['b'] != seen['c'] ? 'b' : '?');
          if ($2) printf ("%d\n", $(seen['b']).total); } ;
mark: %empty { $$ = 0; } | '!' { $$ = 1; } ;
items: %empty | items item ;
item: ID ';' { seen[$1] = $$.yyref; }
      %attr { $$.name = $1; $$.count = 1; printf ("%c of %d\n", $1, $($$.yyref).total); }
    | '(' item ')'
    | '(' error ';' ;
%%
#include "../plain-c/words.h"
