/* options: --ag-dump=storage */
%collect <int> count { 0 } { $1 + $2 }: list item
%inh <int> depth, total: list item
%%
top: list %attr { $1.depth = 0; $1.total = $1.count; } ;
list: %empty | list item ;
item: 'x' %attr { $$.count = 1; show ($$.total); } { indent ($$.depth); }
    | '(' list ')' %attr { $2.depth = deeper ($$.depth); }
    | '[' list ']' %attr { $2.total = $$.total - $2.count; show ($$.total); } ;
