/*
about: the rounds of a fixpoint do not grow with the length of its cycle, and YYMAXROUNDS limits them
evaluators: auto demand topological
cflags: -DYYMAXROUNDS=20
input: S
output: 10000\n
input: E
output: no fixpoint for list.up within YYMAXROUNDS rounds\n
status: 1
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
static int ceiling;
}
%inh <int> down: list
%syn <int> up: list
%fixpoint up { 0 } { $1 == $2 }
%%
input: list %attr { $1.down = $1.up; printf ("%d\n", $1.up); } ;
list: %empty %attr { $$.up = $$.down; }
    | list 'x' %attr { $1.down = $$.down < ceiling ? $$.down + 1 : ceiling; } ;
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
  ceiling = getchar () == 'S' ? 10000 : 1000000;
  return yyparse ();
}
