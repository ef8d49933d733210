/* options: --ag-dump=ir */
/* Who answers for a %destructor: a frame, or a record, until a statement runs.
   A record captures $$ only after the action.  */
%union { char *text; int n; }
%token <text> NAME
%token <n> NUM
%type <n> late
%destructor { free ($$); } <text>
%syn <int> size: now after late
%inh <int> total: late
%%
top: now after late %attr { $3.total = $1.size + $2.size + $3.size; } ;
now: NAME %attr { $$.size = consume ($1); } ;
after: NAME %attr { $$.size = consume ($1) + $<n>$; } { $<n>$ = 1; } ;
late: NAME NUM %attr { $$.size = 1; print ($1, $2, $$, $$.total); } { $$ = 2; } ;
