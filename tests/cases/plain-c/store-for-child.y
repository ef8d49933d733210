/*
about: a store that computes a child's value counts as left of that child
tree: no
input: ((xx)x)x
output: 123456\n
*/
%code requires { typedef struct { int next; } Labels; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static Labels labels = { 1 };
        static int join (int left, int right)
        {
          for (int rest = right; rest; rest /= 10) left *= 10;
          return left + right;
        } }
%chain <Labels *> c { &labels }: top e
%inh <int> label: open
%collect <int> seen { 0 } { join ($1, $2) }: e open
%%
top: e e %attr { printf ("%d\n", join ($1.seen, $2.seen)); } ;
e: 'x' %attr { $$.seen += $$.c->next++; }
 | open e e ')' %attr { $1.label = $$.c->next++; } ;
open: '(' %attr { $$.seen += $$.label; } ;
