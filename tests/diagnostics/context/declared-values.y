%inh <int> a { $1 }
%inh <int *> b { &(int) { 0 } }
%inh <int> c { }
%%
top: 'x' ;
