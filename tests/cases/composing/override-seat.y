/*
about: an override runs where the statement that it replaces stood, unless it needs what comes later
evaluators: auto demand
input: abcd
output: 3 13\n133 0\n133 0\n133 0\n
input: efg
output: 2 11 21\n11 2\n11 2\n
input: hijk
output: 12 0\n7 7\n3 0\n133 0\n
input: lm
output: lay 5 0 0\n3 0\n
input: nop
output: 124 1\n124 1\n123 0\n
*/
%code requires { #include "override-seat.h"
                 typedef struct { int x, y; } Pair; }
%code { int yylex (void) { int c = getchar (); return c < 'a' ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%syn <int> a { 0 }: e
%syn <int> b { 0 }: e
%chain <Lay> lay { { 1 } }
%aspect "override-seat.ag"
%%
all: %empty | all e %attr { printf ("%d %d\n", $e.a, $e.b); } ;
/* One statement has two successors.  */
e: 'a' %attr { char *p = word (); $$.a = $$.b = (int) strlen (p); free (p); }
/* Later writes go through an alias.  */
 | 'b' %attr { char *p = word (), *q; q = p; $$.a = atoi (p); *q = '9'; free (p); }
 | 'c' %attr { char *p = word (); char *q = p; $$.a = atoi (q); *p = '9'; free (p); }
 | 'd' %attr { char *p = word (); $$.a = atoi (p); same (p)[0] = '9'; free (p); }
/* Each of two successors reads the local as it was.  */
 | 'e' %attr { int n = 1; $$.a = $$.b = n; n = 2; printf ("%d ", n); }
/* The reader is a pointer to the local.  */
 | 'f' %attr { int n = 1; int *p = &n; $$.a = *p; n = 2; $$.b = n; }
/* The override stands left of its seat.  */
 | 'g' %attr { int n = 1; $$.a = n; n = 2; $$.b = n; }
/* What it reads has no value at its seat.  */
 | 'h' %attr { $$.a = 0; Pair v; v.x = 1; v.y = 2; }
 | 'i' %attr { int n = 0; int *p = (int *) yyalloc_attr (sizeof *p); $$.a = n; $$.b = set (p); }
 | 'j' %attr { $$.a = 0; char *p = word (); char *q; q = p; free (q); }
/* It stands beyond a symbol.  */
 | %attr { char *p = word (), *q; q = p; $$.a = atoi (p); *q = '9'; free (q); } 'k'
 | 'l' %attr { $$.lay = (Lay) { 3 }; print_lay (&$$.lay); $$.lay.size++; }
 | 'm' %attr { char *p = word (); $$.a = *p; free (p); $$.a += 1; }
/* The alias is made after the seat, and the override waits for $$.b.  */
 | 'n' %attr { char *p = word (); $$.a = atoi (p); char *q = strchr (p, '2'); *q = '9'; $$.b = 1; free (p); }
 | 'o' %attr { char *p = word (); $$.a = atoi (p); char *q = same (p); *q = '9'; $$.b = 1; free (p); }
/* The local gets its first value after the seat.  */
 | 'p' %attr { char *p = word (), *q; $$.a = 0; q = p; free (p); } ;
