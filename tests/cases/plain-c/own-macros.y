/*
about: the macros of the file are seen through, also where they name a local or quote it
portable: yes
input: 4
output: n = 5\n[5] 10 2\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type {int}
%token NUM ID
%code {
#define STEP() n++
#define SHOW(x) printf ("%s = %d\n", #x, x)
#define SET(to, value) do { to = (value); } while (0)
#define BUMP(x) ((x) = (x) + 1)
#define BRACKET(into, x) sprintf (into, "[%d]", x)
}
%syn <int> twice: item
%syn <char *> text: item
%chain <int> count: item
%%
top: item %attr { $1.count = 1; printf ("%s %d %d\n", $1.text, $1.twice, $1.count); } ;
item: NUM %attr { int n = $1; STEP (); SHOW (n); SET ($$.twice, 2 * n);
                  char text[16]; BRACKET (text, n); $$.text = text;
                  BUMP ($$.count); } ;
%%
#include "words.h"
