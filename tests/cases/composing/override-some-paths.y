/*
about: an override that may skip its assignment keeps the old equation for that path
options: -Wno-other
input: a0a7b0b7c0c7d0d7e7f0f7g1h7i7
output: zero old zero old zero old zero old other ero ld old,x old,old old,old 10\n
*/
%aspect "override-some-paths.ag"
%code {
#include <stdio.h>
static int yylex (void) { yylval = getchar (); return yylval < ' ' ? 0 : yylval <= '9' ? DIGIT : yylval; }
static void yyerror (const char *message) { puts (message); }
static int old_runs;
static const char *old (void) { old_runs++; return "old"; }
}
%code requires { typedef struct { const char *at[2]; } names; }
%token DIGIT
%syn <names> two: pair
%syn <const char *> code: e
%%
list: %empty | list e %attr { printf ("%s ", $2.code); } ;
e: 'a' DIGIT %attr { $$.code = old (); }
 | 'b' DIGIT %attr { $$.code = old (); }
 | 'c' DIGIT %attr { $$.code = old (); }
 | 'd' DIGIT %attr { $$.code = old (); }
 | 'e' DIGIT %attr { $$.code = old (); }
 | 'f' DIGIT %attr { $$.code = old (); }
 | pair      %attr { $$.code = yyformat_attr ("%s,%s", $1.two.at[0], $1.two.at[1]); } ;
pair: 'g' DIGIT %attr { for (int i = 0; i < 2; i++) $$.two.at[i] = "old"; }
    | 'h' DIGIT %attr { for (int i = 0; i < 2; i++) $$.two.at[i] = "old"; }
    | 'i' DIGIT %attr { for (int i = 0; i < 2; i++) $$.two.at[i] = "old"; } ;
%%
int main (void) { int status = yyparse (); printf ("%d\n", old_runs); return status; }
