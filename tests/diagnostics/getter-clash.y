%code { static yytree *kept; }
%syn <int> c: a_b
%syn <int> b_c: a
%chain <int> n: a
%syn <int> n_in: a
%%
top: a_b { kept = yykeep ($1.yytree); use ($1.c); } ;
a_b: a %attr { $1.n = 0; $$.c = $1.b_c + $1.n + $1.n_in; } ;
a: 'a' %attr { $$.b_c = 1; $$.n_in = $$.n; } ;
