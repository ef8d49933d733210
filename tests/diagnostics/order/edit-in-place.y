%syn <Type *> type: t
%%
top: t { kept = yykeep ($1.yytree); } ;
t: 'i' %attr { $$.type = new_type (); }
 | '*' t %attr { $$.type = $2.type; $$.type->stars++; } ;
