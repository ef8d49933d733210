/*
about: the start rule's action may read on demand, though its symbol inherits a declared value and a walk
input: a b
output: walked a\nwalked b\n1097\n1098 1007 1\n
portable: yes
*/
%code requires { typedef int pair[2]; }
%code top {
#include <stdio.h>
#include <stdlib.h>
int yylex (void);
void yyerror (const char *);
}
%code {
/* Whether an action comes before a named walk is up to the evaluator.  */
static char seen[40];
static void show_seen (void) { puts (seen); }
}
%token NUM ID
%inh <int> lookup (int name) { 1000 + name }
%syn <int> value: use
%syn <int> sum (pair both): use
%syn <int> first: top
%walk later
%%
top: use use
  %attr { $$.first = $1.value; }
  %walk later { printf ("%d\n", $$.first); }
  { pair both = { 3, 4 };
    yytree *kept = yykeep ($1.yytree);
    sprintf (seen, "%d %d %d", $2.value, $2.sum (both), kept != NULL);
    atexit (show_seen);
    yytree_free (kept); } ;
use: ID
  %attr { $$.value = $$.lookup ($1);
          $$.sum (both) = $$.lookup (both[0] + both[1]); }
  %walk later { printf ("walked %c\n", $1); } ;
%%
#include "../plain-c/words.h"
