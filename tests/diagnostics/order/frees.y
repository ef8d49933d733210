/* options: -fsyntax-only -ffixit */
%union { char *text; }
%token <text> ID
%syn <char *> name: a
%syn <int> length: b
%inh <char *> label: c
%%
top: a b ID c %attr { $c.label = $3; show ($1.name, $2.length); free ($3); } ;
a: ID %attr { $$.name = $1; free ($1); } ;
b: ID %attr { free ($1); $$.length = strlen ($1); } ;
c: 'c' %attr { puts ($$.label); } ;
