%inh <int> width: body
%token N
%%
top: { use ($body.width); } N body %attr { $body.width = $2; } ;
body: 'b' ;
