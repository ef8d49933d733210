%token NUM
%syn <int> value: digits digit
%%
digits: digit | digits digit %attr { $$.value = 10 * $1.value + $2.value; }
      | '-' ;
digiy: NUM %attr { $$.value = $1; } ;
