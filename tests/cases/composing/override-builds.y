/*
about: an override that needs the old value of any attribute builds on it
input: a
output: seen 202 (load a) 202 4 202 x tmp extra\n
input: b
output: (load b) 13 4 1 b\n
input: c
output: (load c) 60 4 1 c\n
input: d
output: seen 12 load d 12 2 1 d\n
input: e
output: load e 4 4 1 x\n
input: f
output: (load f) 8 4 1 x\n
input: g
output: load g 4 4 15 x\n
input: h
output: load 12 4 1 x\n
input: i
output: load 10 4 1 x\n
*/
%use text
%code requires { typedef struct { int size, align; } Type;
                 typedef struct { char text[40]; } Names; }
%code { #include <stdio.h>
        #include <string.h>
        int yylex (void) { int c = getchar (); return c < 'a' ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        static void enclose (yyrope *p) { *p = yyrope_format ("(%ls)", *p); }
        static void widen (Type *p) { p->size *= 2; }
        static void push (Names *p, const char *s) { strcat (p->text, s); }
        static Names with (Names n, const char *s) { push (&n, s); return n; }
        int main (void) { return yyparse (); } }
%aspect "override-builds.ag"
%aspect "override-builds-later.ag"
%collect <yyrope> code { NULL } { yyrope_join ($1, $2) }
%syn <Type> type: e x
%syn <Names> names: e x
%syn <int> n: e x
%inh <int> depth { 1 }: e x
%%
top: e %attr { printf ("%s %d %d %d%s\n", yyrope_string ($1.code), $1.type.size,
                       $1.type.align, $1.n, $1.names.text); } ;
x: %empty %node x
   %attr { $$.code += yyrope_format ("load"); $$.type = (Type) { 4, 4 };
           $$.names = (Names) { " x" }; $$.n = $$.depth; } ;
e: 'a' x %attr { $$.code += yyrope_format (" a"); $$.type = (Type) { 101, 4 };
                 $$.names = with ($2.names, " tmp"); $$.n = $$.type.size;
                 printf ("seen %d ", $$.n); }
 | 'b' x %attr { $$.code += yyrope_format (" b"); $$.type = (Type) { 6, 4 };
                 $$.names = (Names) { " b" }; }
 | 'c' x %attr { $$.code += yyrope_format (" c"); $$.type = (Type) { 5, 4 };
                 $$.type.size += 1;
                 $$.names = (Names) { " c" }; }
 | 'd' x %attr { $$.code += yyrope_format (" d"); $$.type.size = 2;
                 $$.type.align = $$.type.size; printf ("seen %d ", $$.type.size);
                 $$.names = (Names) { " d" }; }
 | 'e' x %attr { $$.code += yyrope_format (" e"); $$.type = (Type) { 4, 4 }; }
 | 'f' x %attr { $$.code += yyrope_format (" f"); $$.type = (Type) { 8, 4 }; }
 | 'g' x %attr { $$.code += yyrope_format (" g"); $2.depth = 5; }
 | 'p' x %node plain
 | 'h' x %forward { yymake_plain ($2.yytree) }
   %override { if ($2.n == 2) $$.type.size = $$.type.size + 4;
               else $$.type.size = $$.type.size + 8; }
 | 'i' x %forward { yymake_plain ($2.yytree) } %override { $$.type.size += 1; } ;
