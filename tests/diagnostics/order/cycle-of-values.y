/* options: -fsyntax-only -ffixit */
%inh <struct scope *> env: items
%syn <int> size: items
%%
top: items %attr { struct scope *s = new_scope (); $1.env = s; s->size = $1.size; } ;
items: 'x' %attr { $$.size = $$.env->depth; } ;
