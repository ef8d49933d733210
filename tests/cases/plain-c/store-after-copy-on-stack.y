/*
about: a copy for a first child stays one if it cannot wait for a store
evaluators: stack
options: -Wno-other
input: xxx
output: 7 7 4\n
*/
%code requires { typedef struct { int steps, size; } Counts; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); }
        static Counts counts = { 0, 7 }; }
%inh <Counts *> c: list item
%syn <Counts *> found: item
%syn <int> size: list
%%
top: list %attr { $1.c = &counts;
                  printf ("%d %d %d\n", $1.size, counts.size, counts.steps); } ;
list: item list %attr { $1.c = $$.c;
                        $$.c->steps++;
                        $$.size = $1.found->size;
                        $$.c->steps++; }
    | item %attr { $$.size = $1.found->size; } ;
item: 'x' %attr { $$.found = $$.c; } ;
