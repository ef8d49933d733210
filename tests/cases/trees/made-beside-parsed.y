/*
about: where no parsed tree is a value, parsed and made nodes of one rule give the same results
evaluators: auto demand topological
portable: yes
input: a(bD)
output: a at 0\nb at 1\nx at 2\ny at 2\n5\n
*/
%code top {
#include <stdio.h>
static int yylex (void);
static void yyerror (const char *);
}
%define api.value.type union
%token <int> LETTER
%inh <int> depth: items item
%collect <int> sum { 0 } { $1 + $2 }: items item
%%
input: items %attr { $1.depth = 0; printf ("%d\n", $1.sum); } ;
items: item %node one | items item %node more ;
item: LETTER %node letter
        %attr { $$.sum = $$.depth; printf ("%c at %d\n", $1, $$.depth); }
    | '(' items ')' %node group %attr { $2.depth = $$.depth + 1; }
    | 'D' %graft item[two]
            { yymake_group (yymake_more (yymake_one (yymake_letter ('x')),
                                         yymake_letter ('y'))) } ;
%%
#include "letters.h"
int main (void) { return yyparse (); }
