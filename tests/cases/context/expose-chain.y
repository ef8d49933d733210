/*
about: the scanner knows the type names in scope, and the last one is dropped
input: aTa;a{Tb;ab}ab
output: name a\ntype a\ntype a\ntype b\n{ba}\ntype a\nname b\nleft ''\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static const char *types; }
%token NAME TYPE
%chain <const char *> types { "" }
%expose types { types }
%%
list: %empty | list item ;
item: 'T' NAME ';' %attr { $$.types = yyformat_attr ("%c%s", $2, $$.types); }
    | '{' list { printf ("{%s}\n", types); } '}' %attr { $$.types = $$.types; }
    | use ;
use: NAME { printf ("name %c\n", $1); } | TYPE { printf ("type %c\n", $1); } ;
%%
int yylex (void)
{
  int c = yylval = getchar ();
  return c < ' ' ? 0 : c < 'a' || 'z' < c ? c : strchr (types, c) ? TYPE : NAME;
}
void yyerror (const char *message) { puts (message); }
int main (void) { int status = yyparse (); printf ("left '%s'\n", types); return status; }
