/* options: --check */
/* A long list of 'y' leaves no record.  In the tree, item.number would need one
   for each item, so it stays on the stack.  */
%collect <int> count { 0 } { $1 + $2 }
%inh <int> total, number
%%
all: items %attr { $1.total = $1.count; } ;
items: %empty | items item %attr { $2.number = $1.count; } ;
item: 'y' %attr { $$.count = 1; }
    | 'x' %attr { $$.count = 1; use ($$.number, $$.total); } ;
