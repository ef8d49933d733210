/*
about: two calls in one rule give two values, though a rule that starts alike makes one call
input: a?
output: L1 and another\n
input: a;
output: L1 twice\n
evaluators: auto visits
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int labels; }
%define api.value.type {int}
%inh <const char *> yes, no: test
%%
statement: test ';' %attr { const char *next = yyformat_attr ("L%d", ++labels);
                            $1.yes = next; $1.no = next; }
         | test '?' %attr { const char *then = yyformat_attr ("L%d", ++labels);
                            const char *other = yyformat_attr ("L%d", ++labels);
                            $1.yes = then; $1.no = other; } ;
test: 'a' %attr { int order = strcmp ($$.yes, $$.no);
                  printf ("%s %s\n", order < 0 ? $$.yes : $$.no,
                          order ? "and another" : "twice"); } ;
%%
#include "../notation/letters.h"
