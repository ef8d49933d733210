/* Expr does not become the start symbol, and item keeps its alternatives.  */
%inh <int> depth: expr
%syn <int> value: expr
%%
line expr %attr { $1.depth = 0; } ;
expr: item %attr { $$.value = $$.depth; } | '-' ;
item 'a'
    | 'b' %attr { puts ("b"); } ;
