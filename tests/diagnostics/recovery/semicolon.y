%syn <int> value: expr
%%
expr: 'a' ; %attr { $$.value = 1; } %node letter
    | 'b' %attr { $$.value = 2; }
    | 'c' ;
