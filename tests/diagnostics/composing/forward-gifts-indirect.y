/* options: -fno-caret */
%define api.prefix {my}
%define api.value.type union
%token <char *> ID
%%
s: ID %node one %attr { puts ($ID); free ($ID); }
 | 'a' ID %forward { mymake_one ((char *) ($ID)) } %attr { free ($ID); }
 | 'b' ID %attr { char *name = $ID; } %forward { yymake_one (name) } %attr { free ($ID); }
 /* The local holds a copy.  */
 | 'c' ID %attr { char *name = $ID; name = strdup (name); }
          %forward { yymake_one (name) } %attr { free ($ID); } ;
