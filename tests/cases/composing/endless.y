/*
about: endless forwarding names the rule that recurs, not the first to meet the limit
input: r
output: too deep a nesting in the forward of e: 'r'\n
status: 1
*/
%code top { #define YYMAXDEPTH 50
            #include <stdio.h> }
%code { int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%syn <int> v: e
%%
top: e %attr { printf ("%d\n", $1.v); } ;
e: '1' %node one %attr { $$.v = 1; }
 | '+' e e %node add %attr { $$.v = $2.v + $3.v; }
 | 'u' %node unit %forward { yymake_one () }
 | 'r' %node again %forward { yymake_add (yymake_unit (), yymake_again ()) } ;
