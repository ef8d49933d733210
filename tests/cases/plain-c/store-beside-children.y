/*
about: a store behind a chain runs after the readers on its left, before the others
input: x(x,x)x
output: 1 1 1 2\n
input: x[x,x]x
output: 1 1 2 2\n
input: x<x,x>x
output: 1 2 2 2\n
input: xcx,x;x
output: 1 1 2 3\n
input: xwx,x;x
output: 1 1 2 3\n
input: ((x,x),[x,x])x
output: 1 1 2 3 4\n
*/
%code requires { typedef struct { int n; } Counter; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static void bump (Counter *counter) { counter->n++; }
        static void show (int digits)
        {
          if (digits > 9) { show (digits / 10); putchar (' '); }
          putchar ('0' + digits % 10);
        }
        static int join (int left, int right)
        {
          for (int rest = right; rest; rest /= 10) left *= 10;
          return left + right;
        } }
%chain <Counter *> c: e list
%collect <int> seen { 0 } { join ($1, $2) }
%%
top: list %attr { Counter first = { 1 }; $1.c = &first;
                  show ($1.seen); puts (""); } ;
list: e | list e ;
e: 'x' %attr { $$.seen += $$.c->n; }
 | '(' list ',' list ')' %attr { $$.c->n++; }
 | '[' list ',' %attr { $$.c->n++; } list ']'
 | '<' %attr { $$.c->n++; } list ',' list '>'
 | 'c' list ',' %attr { bump ($$.c); } list ';' %attr { bump ($$.c); }
 | 'w' list ',' list ';' %attr { $2.c = $$.c; $$.c->n++;
                                 $4.c = $2.c; $$.c->n++; } ;
