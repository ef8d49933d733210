%syn <struct shape> shape: e
%syn <yytree*> tree: e
%%
top: e %attr { show ($1.shape, $1.tree); } ;
e: 'n' %node leaf %attr { $$.shape.tree = yymake_leaf (); $$.tree = yymake_leaf (); } ;
