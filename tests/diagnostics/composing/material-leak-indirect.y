/* options: -fno-caret */
%syn <char *> s: e
%syn <int> size: e
%syn <int> kind: e
%%
top: e %attr { puts ($1.s); free ($1.s); } ;
e: 'a' %attr { $$.s = strdup ("a"); $$.size = strlen ($$.s); $$.kind = 1; }
 | '(' e e ')' %node pair %attr { $$.s = strdup ($2.s); $$.size = $$.kind = 2; }
 | '!' e %forward { $2.size ? yymake_pair ($2.yytree, $2.yytree) : $2.yytree } %attr { keep ($2.yytree); }
 | '?' e %forward { $2.kind ? yymake_pair ($2.yytree, $2.yytree) : $2.yytree } %attr { keep ($2.yytree); } ;
