%code { static int depth; static int get (void) { return depth; } }
%inh <int> depth { 0 }: top
%expose depth { depth }
%%
top: other { get (); } ;
other: 'a' { get (); } ;
