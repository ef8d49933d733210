/*
about: what a child hands out waits for a store behind another of its pointers
input: !+=
output: 1 uses; 1 1\n
input: +=
output: 1 uses; 0 0\n
input: +?+=
output: 1 uses; 1 0\n
*/
%use tables
%code requires { typedef struct { int is_const; } Sym; }
%code { #include <stdio.h>
        int yylex (void) { int c = getchar (); return c < 32 ? 0 : c; }
        void yyerror (const char *message) { puts (message); }
        int main (void) { return yyparse (); } }
%chain <yymap> scope { NULL }: items item decl
%syn <Sym *> sym: decl
%collect <const Sym *> first { NULL } { $1 ? $1 : $2 }: items item decl
%collect <int> bad { 0 } { $1 + $2 }
%collect <int> uses { 0 } { $1 + $2 }
%inh <int> total
%%
input: items %attr { $1.total = $1.uses;
                     int of_first = $1.first->is_const;
                     printf ("%d %d\n", $1.bad, of_first); } ;
items: %empty | items item ;
item: decl
    | '=' %attr { const Sym *s = (const Sym *) yymap_get ($$.scope, "a");
                  $$.bad += s->is_const;
                  $$.uses += 1;
                  printf ("%d uses; ", $$.total); } ;
decl: '+' %attr { $$.sym = yynew_attr (Sym, 0);
                  $$.first += $$.sym;
                  $$.scope = yymap_put ($$.scope, "a", $$.sym); }
    | '!' decl %attr { $2.sym->is_const = 1; }
    | '?' decl %attr { $2.sym->is_const = 1;
                       $$.scope = yymap_put ($2.scope, "b", $2.sym); } ;
