%token NUM
%syn <int> value: line expr trem
%%
line: expr '\n' | '\n' ;
expr: term ;
term: NUM %attr { $$.value = $1; } ;
