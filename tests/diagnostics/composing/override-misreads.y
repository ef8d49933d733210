/* options: -Wall --aspect=override-misreads.ag */
%syn <int> type, code: e
%chain <int> label { 0 }: e
%%
p: e %attr { printf ("%d %d %d\n", $1.type, $1.code, $1.label); } ;
e: 'a' %attr { $$.type = 1; $$.code = 10; }
 | 'b' %attr { $$.type = 1; $$.code = 10; }
 | 'c' %attr { $$.type = 1; $$.code = 10; $$.label = $$.label + 1; }
 | 'e' %attr { $$.type = 1; $$.code = 10; $$.label = $$.label + 1; }
 | 'g' %attr { $$.type = 1; $$.code = 10; $$.label = $$.label + 1; }
 | 'f' %attr { $$.type = 1; $$.code = 10; } ;
