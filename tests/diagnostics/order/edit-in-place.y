%syn <Type *> type: t
%chain <Table *> table: names
%%
top: t { kept = yykeep ($1.yytree); }
   | names %attr { $1.table = new_table (); int n = $1.table->count; show (n); } ;
names: %empty | names 'n' %attr { $1.table->at[$1.table->count++] = 1; } ;
t: 'i' %attr { $$.type = new_type (); }
 | '*' t %attr { $$.type = $2.type; $$.type->stars++; } ;
