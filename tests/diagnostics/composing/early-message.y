/* options: -Wall -fno-caret */
/* A call in a message makes no guard of it, but the other effect is needed.  */
%use messages
%locations
%syn <int> type, home: e
%syn <yyref> decl: e
%syn <int> code: s
%%
top: s %attr { show ($1.code); } ;
s: e '=' e %attr { if ($1.type != $3.type) yyerror_at (@2, "%s", name ($1.type));
                   $$.code = $($1.decl).home; }
 | 'w' s %forward { $2.code ? $2.yytree : $2.yytree } ;
e: 'v' %attr { $$.type = 0; $$.decl = $$.yyref; $$.home = 1; }
 | 'n' %attr { int n = 0; { n = 1; puts ("n"); } $$.type = n;
               $$.decl = $$.yyref; $$.home = 2; }
 | '-' e %forward { $2.type ? $2.yytree : $2.yytree } ;
