/* options: --ag-dump=ir */
/* Passes over the tape.  Code before a child is an event.  */
%syn <int> count: list item
%inh <int> total: list item
%syn <int> value: list item
%%
top: list %attr { $1.total = $1.count; } { report ($1.value); } ;
list: item
    | list item %attr { $$.count = $1.count + $2.count;
                        $$.value = $1.value + $2.value; } ;
item: 'x' %attr { $$.count = 1; $$.value = $$.total + $1; }
    | '(' list ')' %attr { $2.total = 2 * $$.total; } ;
