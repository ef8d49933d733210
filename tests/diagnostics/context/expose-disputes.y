/* options: --check */
%inh <int> mode { 0 }
%expose mode { mode }
%%
pair: 'p' one %attr { $2.mode = 1; } | 'p' two %attr { $2.mode = 2; } ;
one: 'n' 'x' ;
two: 'n' 'z' ;
