/* options: -fno-caret --aspect=override-change-late.ag */
%chain <int> temp { 0 }
%collect <int> code { 0 } { $1 * 10 + $2 }
%%
top: s %attr { printf ("%d %d\n", $1.code, $1.temp); } ;
s: 'x' | %attr { int n = $$.temp; $$.code += 1; $2.temp = n; } 'a' s ;
