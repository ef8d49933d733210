/*
about: a store counts as left of a child whose value a call makes of it
input: ((xx)x)x
output: 123456\n
*/
%code requires { typedef struct { int next; } Labels; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static Labels labels = { 1 };
        static void copy (int *to, int from) { *to = from; }
        /* What a pointer calls is not seen.  */
        static void (*set_label) (int *, int) = copy;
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
 | open e e ')' %attr { int next = $$.c->next++, label = 0;
                        set_label (&label, next);
                        $1.label = label; } ;
open: '(' %attr { $$.seen += $$.label; } ;
