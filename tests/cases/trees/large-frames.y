/*
about: a statement with a large variable does not overflow the C stack in a deep tree
evaluators: auto demand
input: -
output: 5000\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
}
%syn <int> count, width: list
%inh <int> total: list
%%
input: list %attr { $1.total = $1.count; printf ("%d\n", $1.width); } ;
list: %empty %attr { $$.count = 0; $$.width = 0; }
    | list 'x' %node more
        %attr { $$.count = $1.count + 1;
                { char text[1 << 18];
                  $$.width = $1.width + sprintf (text, "%d,", $$.total); } } ;
%%
static int
yylex (void)
{
  static int count;
  return count++ < 1000 ? 'x' : YYEOF;
}

int
main (void)
{
  return yyparse ();
}
