/*
about: two pure push parsers take turns, each with a field of its own
output: 5 6 7 7 6 5 |5 20 21 21 20 20 20 |20\n
portable: yes
*/
%code requires { struct state { struct { unsigned depth : 6; } now; }; }
%code top {
#include <stdio.h>
}
%code { static void yyerror (struct state *s, const char *message)
        { (void) s; puts (message); } }
%define api.pure full
%define api.push-pull push
%parse-param { struct state *s }
%inh <unsigned> depth { s->now.depth }
%expose depth { s->now.depth }
%%
list: %empty | list item ;
item: '(' list ')' %attr { $2.depth = $$.depth + 1; } | 'a' ;
%%
int main (void)
{
  const char *inputs[2] = { "a((a))", "a(a)aa" };
  struct state states[2] = { { { 5 } }, { { 20 } } };
  yypstate *parsers[2] = { yypstate_new (), yypstate_new () };
  unsigned seen[2][7];
  YYSTYPE value = 0;
  for (int i = 0; i < 7; i++)
    for (int k = 0; k < 2; k++)
      {
        yypush_parse (parsers[k], inputs[k][i], &value, &states[k]);
        seen[k][i] = states[k].now.depth;
      }
  for (int k = 0; k < 2; k++)
    {
      for (int i = 0; i < 7; i++)
        printf (i < 6 ? "%u " : k ? "|%u\n" : "|%u ", seen[k][i]);
      yypstate_delete (parsers[k]);
    }
}
