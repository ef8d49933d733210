/*
about: an override that may skip its assignment keeps the old equation for that path
input: a0a7b0b7c0c7d0d7e7
output: zero old zero old zero old zero old other 8\n
*/
%aspect "override-some-paths.ag"
%code {
#include <stdio.h>
static int yylex (void) { yylval = getchar (); return yylval < ' ' ? 0 : yylval <= '9' ? DIGIT : yylval; }
static void yyerror (const char *message) { puts (message); }
static int old_runs;
static const char *old (void) { old_runs++; return "old"; }
}
%token DIGIT
%syn <const char *> code: e
%%
list: %empty | list e %attr { printf ("%s ", $2.code); } ;
e: 'a' DIGIT %attr { $$.code = old (); }
 | 'b' DIGIT %attr { $$.code = old (); }
 | 'c' DIGIT %attr { $$.code = old (); }
 | 'd' DIGIT %attr { $$.code = old (); }
 | 'e' DIGIT %attr { $$.code = "old"; } ;
%%
int main (void) { int status = yyparse (); printf ("%d\n", old_runs); return status; }
