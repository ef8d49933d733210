/*
about: where rules disagree, the scanner gets the value from further out
input: [pnxy][pnzy][qnx]
output: [0 p5 n5 x5 y1 ]0 [0 p5 n5 z5 y2 ]0 [0 q5 n3 x3 ]0 $0\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int mode; }
%inh <int> mode { 0 }
%expose mode { mode }
%%
all: %empty | all '[' pair ']' %attr { $3.mode = 5; } ;
pair: 'p' one %attr { $2.mode = 1; }
    | 'p' two %attr { $2.mode = 2; }
    | 'q' three %attr { $2.mode = 3; } ;
one: name 'x' 'y' ;
two: name 'z' 'y' ;
three: name 'x' ;
name: 'n' ;
%%
int yylex (void)
{
  int c = getchar ();
  printf ("%c%d%c", c < ' ' ? '$' : c, mode, c < ' ' ? '\n' : ' ');
  return c < ' ' ? 0 : c;
}
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
