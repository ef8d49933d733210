/* options: -fno-caret */
%code { static void mark (Sym *s) { s->used = 1; } }
%syn <Sym *> sym: e
%%
top: e %attr { show ($1.sym); } ;
e: 'x' %node x %attr { $$.sym = make (); }
 | '!' e %forward { $2.yytree } %attr { $2.sym->used = 1; }
 | '?' e %forward { $2.yytree } %attr { Sym *s = $2.sym; s->used = 1; }
 | '#' e %forward { $2.yytree } %attr { mark ($2.sym); }
 | '+' e %forward { $2.yytree } %attr { $$.sym->used = 1; }
 | '-' e %forward { yymake_x () } %attr { $2.sym->used = 1; } ;
