/* options: --migrate-variable=depth -fno-caret */
%code {
#include <stdio.h>
static int count, depth = 1, old;
}
%union { int number; }
%token <number> 'p'
%%
list: %empty | list item ;
item: 'a' { printf ("%d %d\n", depth, count); }
    | '(' { $<number>$ = depth; depth = 0; } list ')' { depth = $<number>2; }
    | 'p' { $1 = depth; depth *= 2; } list 'q'[end]
      {
        depth = $1;  /* As it was.  */
        printf ("%d %d\n", $<number>4, @4.first_line);
      }
    | '[' { depth++; /* One more.  */ } list { --depth; } ']' item
    | '<' { old = depth; depth = $<number>1 + 1; } leaf '>' { depth = old; }
    | '{' save list '}' { depth = $<number>2; }
    | '!' { $<number>$ = depth; depth = fresh (depth); } list ';'
      { depth = $<number>2; }
    | header list '.' { depth--; }
    | '(' error ')' { depth = 1; } ;
leaf: 'a' { count += depth; } ;
save: %empty { $<number>$ = depth; depth = -1; } ;
header: 'h' { depth++; } ;
