/*
about: an %override of a forward builds on one part of the tree's value
input: a
output: (x) 1 5 7\n
input: b
output: (x) 11 5 7\n
input: c
output: x 1 6 7\n
*/
%use text
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%code requires { typedef struct { const char *code; int reg; } operand;
                 typedef struct { int temp, label; } counters; }
%syn <operand> op: e
%chain <counters> next: e
%%
top: e %attr { $1.next = (counters) { 0, 0 };
               printf ("%s %d %d %d\n", $1.op.code, $1.op.reg, $1.next.temp, $1.next.label); } ;
e: 'x' %node x %attr { $$.op = (operand) { "x", 1 };
                       $$.next = (counters) { $$.next.temp + 5, $$.next.label + 7 }; }
 | 'a' %forward { yymake_x () }
   %override { $$.op.code = yyformat_attr ("(%s)", $$.op.code); }
 | 'b' %forward { yymake_x () }
   %override { const char *old = $$.op.code;
               $$.op.code = yyformat_attr ("(%s)", old);
               $$.op.reg += 10; }
 | 'c' %forward { yymake_x () } %override { $$.next.temp = $$.next.temp + 1; } ;
