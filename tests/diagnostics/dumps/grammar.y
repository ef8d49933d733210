/* options: --ag-dump=grammar */
%union { char *text; }
%token <text> NAME
%destructor { free ($$); } <text>
%chain <int> next: list item
%inh <int> depth: list item
%collect <int> count { 0 } { $1 + $2 }: list item
%%
top: list %attr { $1.next = 0; $1.depth = 0; } { report ($1.count); } ;
list: %empty | list item ;
item: NAME %attr { int label = $$.next; $$.next = label + 1; $$.count = 1;
                   define ($1, label, $$.depth); }
    | '(' { enter ($$.depth); } list ')' %attr { $3.depth = $$.depth + 1; } ;
