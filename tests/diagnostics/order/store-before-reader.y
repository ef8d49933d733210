/* The child should see the store, but the store needs its value.  */
%code requires { typedef struct { int n; } Counter; }
%code { static Counter first; }
%inh <Counter *> c { &first }: e x
%syn <int> v: x
%%
e: '<' %attr { $$.c->n += $2.v; } x ;
x: 'x' %attr { $$.v = $$.c->n; } ;
