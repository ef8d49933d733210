/*
about: attribute memory works behind a macro of a header, and can run out there
input: ab.
output: <a> <b>\n
input: a!b.
output: memory exhausted\n
status: 2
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
struct cell { const char *name; struct cell *before; };
static int is_starved;
#define YYMALLOC(Size) (is_starved ? NULL : malloc (Size))
#define YYFREE free
}
%define api.value.type {int}
%syn <struct cell *> last: list
%syn <const char *> name: item
%%
top: list '.' %attr { printf ("%s %s\n", $1.last->before->name, $1.last->name); } ;
list: %empty %attr { $$.last = NULL; }
    | list item %attr { { struct cell *c = NEW (struct cell);
                          c->name = $2.name;
                          c->before = $1.last;
                          $$.last = c; } } ;
item: letter %attr { $$.name = SPELL ("<%c>", $1); }
    | '!' letter %attr { { is_starved = 1;
                           $$.name = SPELL ("%5000c", $2); } } ;
letter: 'a' | 'b' ;
%%
#include "../notation/letters.h"
