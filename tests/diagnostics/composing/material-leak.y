/* options: -Wall -fno-caret */
%syn <char *> s: e
%%
top: e %attr { puts ($1.s); free ($1.s); } ;
e: 'a' %attr { $$.s = strdup ("a"); }
 | '(' e ')' %node copy %attr { $$.s = strdup ($2.s); free ($2.s); }
 | '!' e %forward { *$2.s == 'a' ? yymake_copy ($2.yytree) : $2.yytree }
 | '?' e %forward { yymake_copy ($2.yytree) } %attr { puts ($2.s); free ($2.s); }
 | '~' e %forward { yymake_copy ($2.yytree) } ;
