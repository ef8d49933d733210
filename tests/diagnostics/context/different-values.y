/* options: -Wall -fno-caret */
/* Parentheses that matter, a local that narrows, and macros that might.  */
%inh <int> a { 1 }: top x
%inh <int> b { 1 }: top y
%inh <int> c { 1 }: top z
%inh <int> d { 1 }: top w
%inh <int> e { 1 }: top v
%%
top: 'x' x '1' %attr { $2.a = ($$.a + 1) * 2; }
   | 'x' x '2' %attr { $2.a = $$.a + 1 * 2; }
   | 'y' y '1' %attr { char low = $$.b + 1; $2.b = low; }
   | 'y' y '2' %attr { $2.b = $$.b + 1; }
   | 'z' z '1' %attr { $2.c = (WIDTH) * 2; }
   | 'z' z '2' %attr { $2.c = WIDTH * 2; }
   | 'w' w '1' %attr { $2.d = $$.d - ($$.d - 1); }
   | 'w' w '2' %attr { $2.d = $$.d - $$.d - 1; }
   | 'v' v '1' %attr { $2.e = 2; }
   | 'v' v '2' ;
x: '.' { use ($$.a); } ;
y: '.' { use ($$.b); } ;
z: '.' { use ($$.c); } ;
w: '.' { use ($$.d); } ;
v: '.' { use ($$.e); } ;
