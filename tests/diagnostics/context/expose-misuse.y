%code { static int depth; static int get (void) { return depth; } }
%inh <int> depth { 0 }
%expose depth { depth }
%%
top: 'a' { depth++; }
   | 'b' { depth = $$.depth + 1; get (); }
   | 'c' %attr { printf ("%d", depth); }
   | 'd' %attr { printf ("%d", get ()); } ;
