%syn <int> sign: number
%%
number: 'x' %attr { $$.sign = 1;
                    $$.sign = -1; } ;
