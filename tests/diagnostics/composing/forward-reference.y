/* options: -fno-caret */
%use tables
%collect <yymap> declared { NULL } { yymap_join ($1, $2) }
%syn <int> is_const: decl
%%
top: decl %attr { yyref d = yymap_get ($1.declared, "x"); printf ("%d\n", $(d).is_const); } ;
decl: 'v' %node var %attr { $$.declared += yymap_put (NULL, "x", $$.yyref); $$.is_const = 0; }
 | 'n' %node none %attr { $$.is_const = 0; printf ("%d", $($$.yyref).is_const); }
 | 'w' %node via %forward { yymake_var () }
 | 'a' %forward { yymake_var () } %attr { $$.is_const = 1; }
 | 'b' %forward { yymake_via () } %override { $$.is_const = !$$.is_const; }
 /* These two get no warning.  */
 | 'c' %forward { yymake_none () } %attr { $$.is_const = 1; }
 | 'd' %forward { yymake_var () }
   %attr { $$.is_const = 1; $$.declared = yymap_put (NULL, "x", $$.yyref); } ;
