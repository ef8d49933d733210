%syn <int> n: sum term
%syn <char *> n: name
%inh <int> depth: term
%chain <int> label: name
%%
sum: term '+' term %attr { $1.depth = 0; }
   | name ;
term: 'a' | 'b' %attr { measure ($$.n); } ;
name: 'x' %attr { $$.n = "x"; } ;
