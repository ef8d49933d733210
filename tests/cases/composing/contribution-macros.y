/*
about: contributions in macros of the grammar, and under a loop macro
input: ab
output: a1,2 0\n
input: c(d)e
output: ccc<dd>e! 4\n
portable: yes
*/
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%code {
#if 1
# define TIMES 3
#else
# define TIMES (2 + 2)
#endif
#define EMIT(to, s) to += s
#define FORMAT(to, ...) do { (to) += yyformat_attr (__VA_ARGS__); } while (0)
#define REPEAT(i, n) for (int i = 0; i < (n); i++)
#define MANY(to, s) REPEAT (i, TIMES) EMIT (to, s)
#define BOTH(to, s, t) EMIT (to, s); EMIT (to, t)
}
%collect <const char *> code { "" } { yyformat_attr ("%s%s", $1, $2) }
%collect <int> n { 0 } { $1 + $2 }
%%
top: list %attr { printf ("%s %d\n", $1.code, $1.n); } ;
list: %empty | list e ;
e: 'a' %attr { EMIT ($$.code, "a"); }
 | 'b' %attr { FORMAT ($$.code,
                       "%d,%d", 1, 2); }
 | 'c' %attr { MANY ($$.code, "c"); }
 | 'd' %attr { REPEAT (i, 2) $$.code += "d"; REPEAT (i, 2) REPEAT (j, 2) $$.n += 1; }
 | 'e' %attr { BOTH ($$.code, "e", "!"); }
 | '(' %attr { if (TIMES) EMIT ($$.code, "<"); else EMIT ($$.code, "?"); }
   e ')' %attr { ($$.code) += ">"; } ;
