/* options: -fno-caret */
%chain <int> label { 0 }: e
%syn <int> code, table: e
%%
top: e %attr { show ($1.code, $1.table); } ;
e: 'x' %attr { $$.code = $$.table = $$.label; $$.label = $$.label + 1; }
 | 'a' e %forward { $2.yytree }
   %attr { $2.label = $$.label + 1; $$.code = $2.code; $$.table = $2.table; }
 | 'b' e %forward { $2.yytree }
   %attr { $2.label = $$.label + 1; $$.label = $2.label; $$.code = $2.code; } ;
