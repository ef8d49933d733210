/*
about: a mid-rule action reads what a later symbol inherits, which is made once
input: w(bw(b))
output: head L1\njump L1\nhead L2\njump L2\ntail L2\ntail L1\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int serial; }
%inh <const char *> target: body
%%
loop: 'w' { printf ("head %s\n", $body.target); } '(' body ')'
      %attr { $body.target = yyformat_attr ("L%d", ++serial); }
      { printf ("tail %s\n", $4.target); } ;
body: %empty | body loop | body 'b' { printf ("jump %s\n", $$.target); } ;
%%
#include "../notation/letters.h"
