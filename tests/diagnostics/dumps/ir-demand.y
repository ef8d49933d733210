/* options: --ag-dump=ir -Dag.evaluator=demand */
/* Lean nodes on demand: a context, a shared value, and a rule without a node.  */
%inh <int> scale: sum term
%syn <int> value, size: sum term
%%
top: sum %attr { $1.scale = 1; report ($1.value, $1.size); } ;
sum: term
   | sum '+' term %attr { $$.value = $1.value + $3.value; $$.size = $1.size; } ;
term: 'x' %attr { $$.value = $$.scale; $$.size = 1; }
    | '(' sum ')' %attr { $2.scale = $$.scale * $2.size; } ;
