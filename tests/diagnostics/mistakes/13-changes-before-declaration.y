%syn <int> value: expr
%%
expr: 'x' %attr { twice *= 2; int twice = $1; $$.value = twice; } ;
