/*
about: a read through null or of a missing attribute ends the parse, and no effect follows
input: 1 2 . 3
output: 1\n2\nnull reference in a read of size\n
status: 1
input: 1\n ? a 3
output: 1\nno attribute size in word at 2.4\n
status: 1
input: 1 ! 3
output: 1\nnull reference in a read of size\n
status: 1
input: 1 @ 3
output: 1\ncircular dependency: tool.same at 1.3\n
status: 1
input: 1 * 3
output: 1\nmemory exhausted: reads of attributes nest deeper than YYMAXDEPTH\n
status: 2
input: 1 - 3
output: 1\n
status: 1
input: 1 + 3
output: 1\n200\n3\n
evaluators: auto topological
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code top {
#define YYMAXDEPTH 300
}
%locations
%token NUM ID
%syn <int> size { 0 }: item
%syn <int> same (int n), deep (int n), refused (int n): tool
%remote size
%code {
static int
size_or_crash (yyref node)
{
  int size = yyat_size (node);
  return 1 / size;
}
}
%%
items: %empty | items item ;
item: NUM      %attr { $$.size = $1; printf ("%d\n", $($$.yyref).size); }
    | '.'      %attr { printf ("%d\n", $(NULL).size); }
    | '?' word %attr { printf ("%d\n", $($2.yyref).size); }
    | '!'      %attr { printf ("%d\n", size_or_crash (NULL)); }
    | '@' tool %attr { printf ("%d\n", $2.same (1)); }
    | '*' tool %attr { printf ("%d\n", $2.deep (-1)); }
    | '+' tool %attr { printf ("%d\n", $2.deep (200)); }
    | '-' tool %attr { printf ("%d\n", $2.refused (0)); } ;
word: ID ;
tool: %empty %attr { $$.same (n) = $$.same (n);
                     $$.deep (n) = n ? $$.deep (n - 1) + 1 : 0;
                     { if (!n) YYABORT; $$.refused (n) = n; } } ;
%%
#include "../plain-c/words.h"
