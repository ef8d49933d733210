/*
about: deleting a push parser restores the variable, unless the parse has ended
output: 2 0 9\n
portable: yes
*/
%code requires { struct state { int depth; }; }
%code top {
#include <stdio.h>
}
%code { static void yyerror (struct state *s, const char *message)
        { (void) s; puts (message); } }
%define api.pure full
%define api.push-pull push
%parse-param { struct state *s }
%inh <int> depth { s->depth }
%expose depth { s->depth }
%%
item: 'a' | '(' item ')' %attr { $2.depth = $$.depth + 1; } ;
%%
int main (void)
{
  struct state s = { 0 };
  YYSTYPE value = 0;
  yypstate *parser = yypstate_new ();
  yypush_parse (parser, '(', &value, &s);
  yypush_parse (parser, '(', &value, &s);
  printf ("%d ", s.depth);
  yypstate_delete (parser);
  printf ("%d ", s.depth);

  parser = yypstate_new ();
  yypush_parse (parser, 'a', &value, &s);
  yypush_parse (parser, 0, &value, &s);
  s.depth = 9;
  yypstate_delete (parser);
  printf ("%d\n", s.depth);
}
