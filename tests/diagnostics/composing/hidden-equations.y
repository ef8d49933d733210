/* Each definition that a reference to the tree would miss gets a warning.  */
%use tables
%collect <yymap> declared { NULL } { yymap_join ($1, $2) }
%syn <int> k, j: decl
%%
top: decl %attr { yyref d = yymap_get ($1.declared, "x"); printf ("%d\n", $(d).k + $(d).j); } ;
decl: 'v' %node var %attr { $$.declared += yymap_put (NULL, "x", $$.yyref); $$.k = 0; $$.j=0; }
 | 'n' %node none %attr { $$.k = 0; $$.j=0;}
 | 'a' decl %forward { c ? yymake_none () : $2.yytree } %attr { $$.k = 1; }
 | 'b' %forward { yymake_var () } %attr { $$.k = $$.j = 1; }
 | 'c' decl %forward { $2.yytree } %attr { $$.k = 1; };
