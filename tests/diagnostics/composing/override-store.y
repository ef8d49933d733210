/* options: -fno-caret --aspect=override-store.ag */
%use text
%syn <Sym *> sym: e
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }
%%
e: 'x' %attr { $$.sym = make (); $$.sym->size = 4; }
 | 'y' %attr { $$.sym = make (); $$.code = NULL; $$.code += yyrope_format ("y"); } ;
