/*
about: a wrap runs after an old call from a header that may fill the attribute, and before one that prints it
input: abc
output: a12 {b1} {c}={c} \n
*/
%use memory
%aspect "override-wraps-call.ag"
%code {
#include <stdio.h>
#include "override-wraps-call.h"
static int yylex (void) { int c = getchar (); return c < ' ' ? 0 : c; }
static void yyerror (const char *message) { puts (message); }
}
%syn <const char *> code: e
%%
list: %empty | list e %attr { printf ("%s ", $2.code); } ;
e: 'a' %attr { $$.code = "a"; emit (&$$.code, "1"); }
 | 'b' %attr { $$.code = "b"; emit (&$$.code, "1"); }
 | 'c' %attr { $$.code = "c"; dump (&$$.code); } ;
%%
int main (void) { int status = yyparse (); puts (""); return status; }
