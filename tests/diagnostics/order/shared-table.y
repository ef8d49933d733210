%inh <Scope *> env
%%
top: items %attr { $1.env = new_scope (); } ;
items: %empty | items item ;
item: 'd' %attr { if (!scope_add ($$.env, "x")) puts ("twice"); }
    | 'u' %attr { int type = scope_find ($$.env, "x"); show (type); } ;
