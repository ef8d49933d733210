/* options: -Wall --aspect=override-drops-check.ag */
%syn <int> type, size: e x
%%
top: e %attr { show ($1.type, $1.size); } ;
e: x %attr { $$.type = check_type ($1.type); $$.size = add ($1.size, 1); } ;
x: %empty %attr { $$.type = 1; $$.size = 1; } ;
