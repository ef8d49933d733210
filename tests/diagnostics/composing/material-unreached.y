/* options: -fno-caret */
%inh <int> scope { 0 }: e
%inh <int> indent { 0 }: e
%syn <int> type: e
%syn <int> code: e
%syn <int> width: e
%%
top: e %attr { printf ("%d %d\n", $1.code, $1.width); } ;
e: 'x' %attr { $$.type = $$.scope; $$.code = $$.scope; $$.width = $$.indent; }
 | '-' e %node neg
 | '{' e %node block %attr { $2.scope = $$.scope + 1; }
 | '!' e %forward { $2.type ? yymake_neg ($2.yytree) : $2.yytree }
   %attr { $2.scope = $$.scope + 1; }
 /* These two get no warning.  */
 | '?' e %forward { $2.type ? yymake_block ($2.yytree) : yymake_block (yymake_neg ($2.yytree)) }
   %attr { $2.scope = $$.scope + 1; }
 | '>' e %forward { yymake_neg ($2.yytree) }
   %attr { $2.indent = $$.indent + 2; $$.width = $2.width; } ;
