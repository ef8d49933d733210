/*
about: outside code, a backslash does not join a comment to the next line
input: [(x)]
output: 11\n
input: (y)
output: y at 1\n
*/
%code {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%inh <int> depth
%%
top: nest %attr { $1.depth = 0; } ;
nest: '\\' // \
    | 'y' %attr { printf ("y at %d\n", $$.depth); }
    | '[' nest ']' /* *\
/ | 'z' */ %attr { $2.depth = $$.depth + 10; }
    | '(' nest[inner // \
               ] ')' %attr { $inner.depth = $$.depth + 1; }
    | 'x' %attr { printf ("%d\n", $$.depth); } ;
%%
#include "letters.h"
