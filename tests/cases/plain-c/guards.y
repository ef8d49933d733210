/*
about: a statement that ends the parse protects those after it
input: 2a;3
output: 3\n1 6\n
input: 2b;3
output: 3\nline 3: undeclared\n
status: 1
input: 0a;3
output: 3\nline 3: division by zero\n
status: 2
input: 0;3
output: 3\nbad\n
status: 1
input: /0;3
output: 3\nline 3\n
status: 1
input: ?b;3
output: 3\nline 3\n
status: 1
input: <0;3
output: 3\nline 3\n
status: 1
input: !0;3
output: 3\nline 3\n
status: 3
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
%code {
static Link *find (int name) { static Link known = { NULL, 6 }; return name == 'a' ? &known : NULL; }
static void give_up (int line) { printf ("line %d: division by zero\n", line); exit (2); }
}
%inh <int> line
%syn <int> quotient, value, is_known
%syn <Link *> entry
%inh <int> divisor
%%
top: first item ';' NUM
  %attr { $first.line = $item.line = $NUM; printf ("%d %d\n", $item.quotient, $item.value); } ;
first: %empty %attr { printf ("%d\n", $$.line); } ;
item: NUM ID
  %attr { Link *found = find ($ID);
          if (!found) { printf ("line %d: undeclared\n", $$.line); YYABORT; }
          Link *same = found;
          $$.value = same->value;
          if ($NUM == 0) give_up ($$.line);
          $$.quotient = 3 / $NUM; }
    | NUM %attr { CHECK ($NUM != 0); $$.quotient = $$.value = 3 / $NUM; }
    | '/' NUM %attr { if (!$NUM) { printf ("line %d\n", $$.line); YYABORT; }
                      int n = 3; n /= $NUM; $$.quotient = $$.value = n; }
    | '?' name %attr { if (!$name.is_known) { printf ("line %d\n", $$.line); YYABORT; }
                       $$.quotient = $$.value = $name.entry->value; }
    | '<' NUM share %attr { if (!$NUM) { printf ("line %d\n", $$.line); YYABORT; }
                            $share.divisor = $NUM; $$.value = 0; }
    | '!' NUM %attr { if (!$NUM) complain ($$.line); $$.quotient = $$.value = 3 / $NUM; } ;
name: ID %attr { $$.entry = find ($ID); $$.is_known = $ID == 'a'; } ;
share: %empty %attr { $$.quotient = 3 / $$.divisor; } ;
%%
#include "words.h"
