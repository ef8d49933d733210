%language "java"
%syn <int> n: list
%%
list: 'x' %attr { $$.n = 1; } ;
