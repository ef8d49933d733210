/* options: --migrate-variable=p->quiet -fno-caret */
%code requires { struct parser { int line; bool quiet; };
                 struct node { int quiet; }; }
%parse-param { struct parser *p }
%%
list: %empty | list item ;
item: 'a' { warn (p); }
    | '@' { p->quiet = true; } plain { warn (p); p->quiet = false; } ;
plain: 'a' { struct node *n = make (); n->quiet = p->quiet; } ;
%%
int yylex (void) { return getchar (); }
void warn (struct parser *state) { if (!state->quiet) puts ("warning"); }
