/* A cast does not hide what is reallocated, and the size is not that.  */
%inh <char *> buffer: item
%inh <int> size: item
%syn <char *> text: item
%%
top: item %attr { $1.buffer = malloc (1); $1.size = 2; } { yykeep ($1.yytree); } ;
item: 'c' %attr { $$.text = realloc ((void *) $$.buffer, $$.size); }
    | 's' %attr { $$.text = realloc (NULL, $$.size + strlen ($$.buffer)); } ;
