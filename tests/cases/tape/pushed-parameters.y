/*
about: statements in a tree change the %parse-param of the push that runs them
input: ab.b.
output: a2b2 b1 \n
portable: yes
*/
%code {
#include <stdio.h>
#include "../stack/hidden.h"
#define yyerror(Out, Message) puts (Message)
}
%define api.value.type {int}
%define api.pure full
%define api.push-pull push
%parse-param {char *out}
%inh <int> total: word
%syn <int> length: word
%%
all: %empty | all line ;
line: word '.' %attr { $1.total = $1.length; PUT (' '); } ;
word: %empty %attr { $$.length = 0; }
    | word letter
      %attr { $$.length = $1.length + 1; PUT ($2); PUT ('0' + $$.total); } ;
letter: 'a' | 'b' ;
%%
int
main (void)
{
  yypstate *parser = yypstate_new ();
  int status = YYPUSH_MORE;
  while (status == YYPUSH_MORE)
    {
      char buffer[99] = "";
      int c = getchar ();
      status = yypush_parse (parser, c, &c, buffer);
      fputs (buffer, stdout);
    }
  puts ("");
  yypstate_delete (parser);
  return status;
}
