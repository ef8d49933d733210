/*
about: an %override that reads the collection which it assigns wraps the finished one
input: a
output: (line x)\n
input: b
output: (line x)\n
input: c
output: (x end)\n
input: d
output: [(x end)]\n
input: ex
output: (begin x end)\n
input: f
output: (own)\n
input: gx
output: (x)\n
input: h
output: (x end)\n
input: ix
output: x end\n
input: j
output: new\n
input: l
output: 1 (own 1)\n
input: kk
output: 5 (own)\n
*/
%use text
%code { #include <stdio.h>
        #include <string.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "override-wraps.ag"
%aspect "override-wraps-later.ag"
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }
%%
top: s %attr { puts (yyrope_string ($1.code)); } ;
s: 'x' %node x %attr { $$.code += yyrope_format ("x"); }
 | %attr { $$.code += yyrope_format ("line "); } 'a'
 | %attr { $$.code += yyrope_format ("line "); } 'b' %forward { yymake_x () }
   %override { $$.code = yyrope_format ("(%ls)", $$.code); }
 | 'c' %forward { yymake_x () }
   %override { $$.code += yyrope_format (" end");
               $$.code = yyrope_format ("(%ls)", $$.code); }
 | 'd' %forward { yymake_x () } %attr { $$.code += yyrope_format (" end"); }
 | %attr { $$.code += yyrope_format ("begin "); } 'e' s
 | 'f' %attr { $$.code = yyrope_format ("own"); }
 | 'g' s %attr { $$.code = yyrope_format ("old %ls", $2.code); }
 | 'h' %attr { $$.code += yyrope_format (" end"); }
 | 'i' s %attr { $$.code += yyrope_format (" end"); }
 | 'j' %attr { $$.code += yyrope_format ("old"); }
 | 'k' %attr { $$.code = yyrope_format ("own");
               printf ("%d ", (int) strlen (yyrope_string ($$.code))); } 'k'
 | 'l' %attr { int n = 0; $$.code = yyrope_format ("own"); printf ("%d ", n); } ;
