%locations
%syn <int> width: e
%%
top: e { kept = yykeep ($1.yytree); } ;
e: 'x' %attr { $$.width = @1.last_column - @$.first_column; }
 | '(' e ')' %attr { $$.width = @2.last_column - @2.first_column; } ;
