%language "c++"
%glr-parser
%syn <int> n: list
%%
list: 'x' %attr { $$.n = 1; } ;
