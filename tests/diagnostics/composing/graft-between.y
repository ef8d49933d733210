/* options: -fno-caret --aspect=graft-between.ag */
%chain <int> n { 0 }: e v
%%
e: v %graft v[one] { yymake_x () } '+' v
 | v '-' v %graft v[one] { yymake_x () }
 | '[' v v ']' %node pair ;
v: 'x' %node x %attr { $$.n = $$.n + 1; } ;
