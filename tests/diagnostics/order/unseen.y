%inh <Scope *> env: body
%inh <Ring *> ring: user
%syn <List> list: items
%syn <int> n: quiet
%%
top: body %attr { Scope *s = new_scope ();
                  if (!declare (s, "x")) puts ("twice");
                  $1.env = s; }
   | 'a' body %attr { Scope *s = new_scope ();
                      if (!is_declared (s, "x")) puts ("unknown");
                      $2.env = s; }
   | 'b' user %attr { { Ring head = { &head }; $2.ring = &head; } }
   | items | quiet ;
body: 'x' %attr { show ($$.env); } ;
user: 'x' %attr { show ($$.ring); } ;
items: 'c' %attr { $$.list.head = 0; $$.list.tail = &$$.list.head; }
     | items 'c' %attr { Item *i = item (); *$1.list.tail = i;
                         $$.list.head = $1.list.head; $$.list.tail = &i->next; } ;
quiet: 'd' %attr { Term *t = term (); int n = free_variables (t); $$.n = n + t->size; }
     | 'h' %attr { char *s = name (); if (!*s) { free (s); YYABORT; } $$.n = atoi (s); }
     | 'e' %attr { Pair p = pair (); free (p.a); $$.n = p.b->size; }
     | 'f' %attr { Term *p = term (); Term *q = p; p = term (); free (q); $$.n = p->size; }
     | 'g' %attr { Text t = text (); char *s = name (); char b[8];
                   sprintf (b, "a"); emit (&t, b); emit (&t, s); free (s);
                   emit (&t, other ().text); sprintf (b, "b"); $$.n = width (t); } ;
