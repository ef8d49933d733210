/*
about: an acceptance behind a macro of a header still runs what reads the action's result
input: ab
output: found a\n
portable: yes
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code {
#include "hidden.h"
}
%union { int letter; const char *word; }
%token <letter> 'a'
%type <word> top
%syn <const char *> said: top
%%
top: 'a' { $$ = "found"; DONE; }
     %attr { $$.said = SPELL ("%s %c", $$, $1); puts ($$.said); } ;
%%
#include "../notation/letters.h"
