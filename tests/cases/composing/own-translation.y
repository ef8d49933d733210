/*
about: a rule that forwards keeps its own code and labels; a list is only material
input: (RxWx)
output: L0: load jnz L0 L1: load jmp L1 \n
input: W[WxWx]
output: L0: L1: load jmp L1 L2: load jmp L2 jmp L0 \n
*/
%use text
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%aspect "own-translation.ag"
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }: e
%chain <int> label { 0 }: e
%%
top: e %attr { puts (yyrope_string ($1.code)); } ;
e: 'x' %attr { $$.code += yyrope_format ("load "); }
 | '(' e e ')' %node seq
 | 'W' e %attr { int l = $$.label; $2.label = l + 1;
                 $$.code = yyrope_format ("L%d: %lsjmp L%d ", l, $2.code, l); } ;
