/* options: --ag-dump=ir -Dag.evaluator=demand */
/* Sites that make nodes.  A mid-rule action holds what a node has given.  */
%union { char *text; }
%token <text> NAME
%destructor { free ($$); } <text>
%inh <int> base: item
%syn <int> size: item
%syn <int> value: item
%%
top: item { show ($1.value); } ';' %attr { $1.base = $1.size; }
     { report ($1.value); } ;
item: NAME %attr { $$.size = 1; $$.value = consume ($1, $$.base); } ;
