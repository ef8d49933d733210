%inh <int> scope
%syn <int> type
%%
item: '=' expr %attr { $2.scope = $2.type; } ;
expr: term ;
term: factor ;
factor: name ;
name: 'n' %attr { $$.type = $$.scope; } ;
