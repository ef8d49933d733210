/* options: -fsyntax-only -ffixit */
%union { char *text; int n; }
%token <text> ID
%type <n> name
%syn <int> length: e
%%
top: e { keep (yykeep ($1.yytree)); } ;
e: ID %attr { $$.length = strlen ($1); free ($1); }
 | name %attr { $$.length = $1; } ;
name: 'n' { $$ = 1; } ;
