/*
about: a string and a struct are right after recovery, YYERROR and YYABORT
input: ?(?[?]?)([x]?)(!?)?
output: top 0\ntop( 0\ntop( 1\ntop( 0\nsyntax error in top( 1\nlost top( 0\ntop( 0\nlost top 0\ntop 0\nend top 0\n
input: ([.
output: end top 0\n
status: 1
portable: yes
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { struct place { int depth; char pad[40]; };
        static const struct place outside = { 0, "" };
        static const char *path = "unset";
        static struct place place = { 9, "" };
        #define SHOW(Word) printf ("%s%s %d\n", Word, path, place.depth)
        static void show (void) { SHOW (""); } }
%define parse.lac full
%inh <const char *> path { "top" }
%inh <struct place> place { outside }
%expose path { path }
%expose place { place }
%%
list: %empty | list item ;
item: '(' list ')' %attr { $2.path = yyformat_attr ("%s(", $$.path); }
    | '[' list ']' %attr { $2.place.depth = $$.place.depth + 1; }
    | '(' error ')' { SHOW ("lost "); yyerrok; }
    | '[' error ']' { SHOW ("lost "); yyerrok; }
    | '?' { show (); }
    | '!' { YYERROR; }
    | '.' { YYABORT; } ;
%%
int yylex (void) { int c = getchar (); return c < ' ' ? 0 : c; }
void yyerror (const char *message) { printf ("%s in ", message); show (); }
int main (void) { int status = yyparse (); SHOW ("end "); return status; }
