%code { typedef struct { int size, align; } Lay; }
%syn <Lay> lay: t
%aspect "override-update.ag"
%%
top: t %attr { show ($1.lay.size); } ;
t: 'a' %attr { $$.lay.size = 11; show ($$.lay.size); $$.lay.size++; }
 | '(' t ')' ;
