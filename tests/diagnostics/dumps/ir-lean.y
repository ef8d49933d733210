/* options: --ag-dump=ir */
/* Visits to lean nodes, above full nodes that may be kept.  */
%inh <int> scale: list item
%syn <int> value: list item
%collect <int> length { 1 } { $1 + $2 }: list
%%
top: list %attr { $1.scale = $1.length; } { report ($1.value); }
   | '!' item %attr { $2.scale = 1; } { yykeep ($2.yytree); } ;
list: item
    | list item %attr { $1.scale = $$.scale + 1; $$.value = $1.value + $2.value; } ;
item: 'x' %attr { $$.value = 2 * $$.scale; } ;
