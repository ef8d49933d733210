%syn <int> n: top
%%
top: 'a' %attr { enum { THREE = 3 }; $$.n = THREE; }
   | 'b' %attr { struct point { int x; } p = { 1 }; $$.n = p.x; }
   | 'c' %attr { typedef int number; $$.n = (number) 1; }
   | 'd' %attr { if (early ()) goto done; puts ("late"); done: $$.n = 1; }
   | 'e' %attr { { if (early ()) goto end; puts ("late"); end: $$.n = 1; } } ;
