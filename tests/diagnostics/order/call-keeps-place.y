/* options: -fsyntax-only -ffixit */
%inh <struct scope *> env: items
%%
top: '(' items ')' %attr { struct scope *s = new_scope ();
                           init (s);
                           $2.env = s; } ;
items: 'x' %attr { show ($$.env); } ;
