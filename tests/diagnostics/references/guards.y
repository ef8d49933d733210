/* Guards that keep their place behind a late read.  Only the values that such
   reads need are worth a warning, and braces cure it.  */
%inh <struct symbol *> lookup (int name)
%syn <struct symbol *> found, unread: use
%syn <int> kind: use
%%
top: use use %attr { $1.lookup (n) = find (n); $2.lookup (n) = find (n);
                     show ($($2.yyref).found, $1.unread); } ;
use: 'c' %attr { struct symbol *s = $$.lookup (1);
                 if (!ok (s)) YYABORT;
                 $$.found = s; $$.unread = NULL; $$.kind = 0; }
   | 'p' %attr { struct symbol *s = $$.lookup (2);
                 if (!s->decl) YYABORT;
                 $$.found = s; $$.unread = NULL; $$.kind = 0; }
   | 'r' %attr { yyref d = $$.yyref;
                 if ($(d).kind) YYABORT;
                 $$.found = symbol_at (d); $$.unread = NULL; $$.kind = 0; }
   | 'u' %attr { struct symbol *s = $$.lookup (3);
                 if (!s->decl) YYABORT;
                 $$.found = NULL; $$.unread = s; $$.kind = 0; }
   | 'a' %attr { struct symbol *s = $$.lookup (5);
                 assert (s->decl);
                 $$.found = s; $$.unread = NULL; $$.kind = 0; }
   | 'b' %attr { struct symbol *s = $$.lookup (4);
                 { if (!s->decl) YYABORT; $$.found = s; }
                 $$.unread = NULL; $$.kind = 0; } ;
