%token N
%inh <int> width { 0 }
%expose width { width }
%%
top: row N %attr { $1.width = $2; } ;
row: 'x' ;
