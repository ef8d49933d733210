/* options: -fsyntax-only -ffixit */
%code { static void declare (struct table *t) { t->count++; } }
%inh <struct table *> table: items item
%syn <int> seen: item
%%
top: items %attr { $1.table = new_table (); } ;
items: %empty | items item %attr { show ($2.seen); } ;
item: 'd' %attr { declare ($$.table); $$.seen = 0; }
    | 'u' %attr { $$.seen = $$.table->count; } ;
