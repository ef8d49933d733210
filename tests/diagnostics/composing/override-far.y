/* options: -fno-caret --aspect=override-far.ag */
/* The override cannot get to where the old equation stood.  */
%define api.value.type union
%token <char *> WORD
%syn <int> a, b: e
%collect <int> sum { 0 } { $1 + $2 }
%%
top: e %attr { show ($1.a, $1.b, $1.sum); } ;
e: %attr { int n = 1; $$.sum += n; n = 2; $$.a = $$.b = n; } 'a'
 | WORD %attr { $$.a = *$1; $$.b = 0; free ($1); }
 | 'c' %attr { int n; ask (&n); $$.a = n; n = 9; $$.b = n; } ;
