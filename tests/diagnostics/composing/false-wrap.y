/* options: -Wall --aspect=false-wrap.ag */
%chain <int> temp { 0 }
%collect <int> cost { 0 } { $1 + $2 }
%%
top: e %attr { show ($1.temp, $1.cost); } ;
e: 'x' %node x %attr { $$.temp = $$.temp + 1; $$.cost = 1; }
 | 'y' %forward { yymake_x () } %override { $$.temp = $$.temp + 10; }
 | 'z' %forward { yymake_x () } %override { $$.temp = $$.temp + 10; }
 | '?' e %attr { $$.cost += 1; }
 | '-' e %attr { $$.cost += 1; } ;
