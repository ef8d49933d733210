/* options: -fno-caret */
%define api.value.type union
%token <char *> ID
%walk emit
%walk clean
%syn <int> size { 0 }: s
%syn <char *> text: name
%%
top: s %attr { printf ("%d\n", $1.size); } ;
name: ID %attr { $$.text = strdup ($1); } ;
s: 'T' ID %node take %attr { puts ($2); free ($2); }
 | 'C' ID %node last %walk clean { free ($2); }
 | 'W' ID %node walk %walk emit { puts ($2); }
 | 'P' ID %node print %attr { puts ($2); }
 | 'M' ID %node measure %attr { $$.size = strlen ($2); }
 | 'V' ID %node via %forward { yymake_take ($2) }
 /* Each of these gets a warning.  */
 | 'a' ID %forward { yymake_take ($2) } %attr { puts ($2); }
 | 'b' ID %forward { yymake_take ($2) } %attr { $$.size = strlen ($2); }
 | 'c' ID %forward { yymake_via ($2) } %walk emit { puts ($2); }
 | 'd' ID %graft s[g] { yymake_take ($2) } { puts ($2); }
 | 'e' name %forward { yymake_take ($2.text) } %attr { puts ($2.text); }
 | 'f' %attr { char *p = strdup ("f"); } %forward { yymake_take (p) } %attr { free (p); }
 | 'g' ID %forward { yymake_walk ($2) } %attr { free ($2); }
 | 'h' ID %forward { yymake_measure ($2) } %attr { free ($2); }
 | 'i' ID %forward { yymake_print ($2) } { free ($2); }
 /* None of these does.  */
 | 'p' ID %attr { puts ($2); } %forward { yymake_take ($2) }
 | 'q' ID %forward { yymake_last ($2) } %walk emit { puts ($2); }
 | 'r' ID %forward { yymake_print ($2) } %attr { free ($2); }
 | 's' ID %forward { yymake_walk ($2) } %walk clean { free ($2); }
 | 't' ID %forward { *$2 ? yymake_take ($2) : yymake_last ($2) }
 | 'u' ID %forward { yymake_take (strdup ($2)) } %attr { puts ($2); }
 | 'v' ID %forward { yymake_measure ($2) } %attr { printf ("%d", $$.size); free ($2); }
 | 'w' ID { puts ($2); } ';' %forward { yymake_take ($2) } ;
