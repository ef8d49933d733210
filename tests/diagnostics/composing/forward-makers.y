/* options: -fno-caret */
/* A helper whose name holds "make_" may use its tree twice.  */
%union { char *text; }
%token <text> WORD
%%
e: WORD %attr { puts ($1); free ($1); }
 | '+' e e %node add
 | '2' e %forward { remake_add ($2.yytree) } ;
