/*
about: a guard that keeps its place among the effects holds back a read through a reference
input: ?C1;7
output: 1\n
input: ?C0;7
output: refused in 7\n
status: 1
input: ?P0;7
output: refused in 7\n
status: 1
input: ?G0;7
output: refused in 7\n
status: 1
input: ?E0;7
output: refused in 7\n
status: 1
*/
%code top {
#include <stdio.h>
int yylex (void);
void yyerror (const char *message);
}
%code requires { typedef struct { const int *size; } sym; }
%code {
static const int one = 1;
static const sym symbols[] = { { NULL }, { &one } };
static const sym *unsized = symbols;
static int ok (const sym *s) { return s->size != NULL; }
}
%start top
%token NUM ID
%syn <const sym *> found: def
%syn <int> size: use
/* Neither a declaration nor a rule before the guards shows a reference.  */
%inh <void *> target: use
%inh <int> line: def
%%
def: 'C' NUM %attr { const sym *s = symbols + $NUM;
                     if (!ok (s)) { printf ("refused in %d\n", $$.line); YYABORT; }
                     $$.found = s; }
   | 'P' NUM %attr { const sym *s = symbols + $NUM;
                     if (!s->size) { printf ("refused in %d\n", $$.line); YYABORT; }
                     $$.found = s; }
   | 'G' NUM %attr { const sym *s = symbols + $NUM;
                     if (s == unsized) { printf ("refused in %d\n", $$.line); YYABORT; }
                     $$.found = s; }
   | 'E' NUM %attr { const sym *s = symbols + $NUM;
                     if (s->size) puts ("taken"); else { printf ("refused in %d\n", $$.line); YYABORT; }
                     $$.found = s; } ;
top: use def ';' NUM %attr { $def.line = $NUM; $use.target = (void *) $def.yyref;
                             printf ("%d\n", $use.size); } ;
use: '?' %attr { $$.size = *$((yyref) $$.target).found->size; } ;
%%
#include "../plain-c/words.h"
