/* options: -Wall --aspect=wrap-doubts.ag */
%syn <struct node *> tree: e
%syn <int> f (int n): e
%%
top: e %attr { show ($1.tree, $1.f (3)); } ;
e: 'a' %attr { $$.tree = leaf (); prepare ($$.tree); $$.f (n) = n; }
 | 'b' %attr { $$.tree = leaf (); $$.f (n) = n; }
 | 'c' %attr { $$.tree = leaf (); $$.f (n) = n; }
 | 'd' %attr { $$.tree = leaf (); $$.f (n) = n; } ;
