%chain <Vec> names
%syn <int> count: item
%%
top: item %attr { $1.names = empty (); show ($1.names, $1.count); } ;
item: 'a' %attr { push (&$$.names, 1); push (&$$.names, 2); $$.count = $$.names.length; } ;
