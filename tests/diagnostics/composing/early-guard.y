/* options: -fno-caret */
/* A guard that ends the program may run early, but one that goes on may not.  */
%syn <int> v: e
%%
line: e %attr { show ($1.v); } ;
e: 'x' %node x %attr { int *p = find (); if (!p) fatal_error ("none"); $$.v = *p; }
 | 'y' %attr { int *p = find (); if (!p) complain (exit); $$.v = *p; }
 | '(' e ')' %forward { $2.v ? $2.yytree : yymake_x () } ;
