/* options: -Wall -fno-caret --aspect=forward-chain.ag */
%chain <int> n { 0 }: e
%%
top: e %attr { show ($1.n); } ;
e: 'x' %node x %attr { $$.n = $$.n + 1; }
 | 'y' %attr { $$.n = $$.n + 1; }
 | '+' e %attr { int last = $2.n; $$.n = last + 1; }
 | '-' e %forward { $2.yytree } %attr { $$.n = $2.n + 1; }
 | '{' e '}' %attr { $$.n = $$.n; }
 | '*' e %forward { $2.yytree } %attr { $$.n = $$.n + 1; }
 | '/' e %forward { $2.yytree } %attr { $$.n = 0; }
 | '[' e ']' %forward { $2.yytree } %attr { $$.n = $$.n; } ;
