/* The equation for term.value is lost, which is no fault of 'expr: term'.  */
%token NUM
%syn <int> value
%%
line: expr %attr { print ($1.value); } ;
expr: term | expr '+' term %attr { $$.value = $1.value + $4.value; } ;
term: NUM = %attr { $$.value = $1; } ;
