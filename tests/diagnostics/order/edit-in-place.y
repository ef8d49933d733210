%syn <Type *> type: t
%chain <Table *> table: names
%code { static Use *join (Use *a, Use *b) { a->next = b; return a; } }
%collect <Use *> uses { 0 } { join ($1, $2) }: names
%%
top: t { kept = yykeep ($1.yytree); }
   | names %attr { $1.table = new_table (); int n = $1.table->count; show (n, $1.uses); } ;
names: %empty | names 'n' %attr { $1.table->at[$1.table->count++] = 1; } ;
t: 'i' %attr { $$.type = new_type (); }
 | '*' t %attr { $$.type = $2.type; $$.type->stars++; } ;
