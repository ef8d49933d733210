/* options: -fsyntax-only -ffixit */
%inh <int> total: line
%%
file: line 'n' %attr { $1.total = $2; printf ("%d", yylineno); } ;
line: %attr { puts (yytext); } 'x'
      %attr { int label = 1; printf ("%d %d", yylineno, $$.total); }
      { jump (label); } ;
