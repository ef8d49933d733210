/* options: -fno-caret */
%syn <int> size: e
%%
top: e %attr { show ($1.size); } ;
e: 'x' %attr { $$.size = 1; }
 | 'a' e %forward { $2.yytree } %attr { $$.size = $$.size + 1; }
 | 'b' e %forward { $2.yytree } %attr { $$.size += 1; } ;
