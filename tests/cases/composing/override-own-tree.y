/*
about: an override builds on a forward's tree, in the same writing or a later one
options: -Wno-other
input: dtt
output: t0 t2 3 <t>t\n
input: ntt
output: t0 t11 12 [t]t\n
input: ltt
output: t0 t101 102 {t}t\n
input: ktt
output: t0 t2 3 tt\n
input: rtt
output: t0 t0 1 tt\n
input: ztt
output: t0 t7 8 tt\n
input: wt
output: t0 1 (w!)t\n
*/
%use text
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "override-own-tree.ag"
%chain <int> temp { 0 }: e
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }
%%
top: e e %attr { printf ("%d %s%s\n", $2.temp, yyrope_string ($1.code),
                         yyrope_string ($2.code)); } ;
e: 't' %attr { printf ("t%d ", $$.temp); $$.temp = $$.temp + 1;
               $$.code += yyrope_format ("t"); }
 | 'd' e %forward { $2.yytree }
         %override { $$.temp = $$.temp + 1; $$.code = yyrope_format ("<%ls>", $$.code); }
 | 'l' e %forward { $2.yytree }
 | 'k' e %forward { $2.yytree } %override { $$.temp = $$.temp + 50; }
 | 'r' e %forward { $2.yytree } %attr { $$.temp = $$.temp; }
 | 'z' e %forward { $2.yytree } %override { $$.temp = 7; }
 | 'w' %attr { $$.code = yyrope_format ("w");
               $$.code = yyrope_format ("%ls!", $$.code); } ;
