%collect <int> sum { 0 } { $1 + $2 }
%inh <int> total
%%
top: items %attr { $1.total = $1.sum; } ;
items: %empty | items item ;
item: 'n' %attr { show ($$.total); CHECK ($1 != 0); $$.sum = 100 / $1; } ;
