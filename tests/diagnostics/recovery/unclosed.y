%syn <int> value: expr term factor
%%
expr: term %attr { $$.value = $1.value; ;
term: '( factor %attr { $$.value = $2.value; } ;
factor: "x\
" %attr { $$.value = 1; } ;
factor: 'y' ;
