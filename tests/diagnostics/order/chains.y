/* options: -fsyntax-only -ffixit */
%chain <int> n: a b
%chain <struct scope *> env: c
%chain <int> names: decls
%inh <int> names: block body
%%
top: a b c block %attr { $1.n = 0; $3.env = 0; $4.names = 0; use ($2.n, $3.env); } ;
a: 'a' %attr { $$.n = $$.n + 1; if ($1) $$.n = $$.n + 1; } ;
b: 'b' %attr { $$.n = $$.n + 1; if ($1) $$.n += 1; } ;
c: 'c' %attr { $$.env = push ($$.env); $$.env->depth = 1; } ;
block: decls body ;
decls: 'd' ;
body: 'e' %attr { use ($$.names); } ;
