/* options: --ag-dump=ir */
/* Lookups, and early statements with their memos.  */
%inh <int> depth: list item
%syn <int> size: list item
%%
top: list %attr { $1.depth = start (); } { report ($1.size); } ;
list: %empty    %attr { $$.size = 0; }
    | list item %attr { $$.size = $1.size + $2.size; } ;
item: 'x'       %attr { $$.size = $$.depth; }
    | '(' list { show ($twice); } ')'
      %attr { $2.depth = $$.depth + 1;
              int twice = 2 * $2.size;
              $$.size = twice + 1; } ;
