/* A %show that faults, and copies below a node that recovery throws away.  */
%use tables
%code requires {
#include <signal.h>
typedef struct { const char *name; } type;
typedef struct { int x, y; } point;
typedef struct { char text[8]; } label;
typedef struct { int count; } tally;
}
%code { static type fresh;
        static point found;
        static label blank;
        static tally so_far;
        static void count (tally *t) { t->count++; }
        static void own_handler (int number) { _Exit (number == SIGSEGV ? 7 : 8); } }
%initial-action { signal (SIGSEGV, own_handler); }
%inh <type *> out: name
%inh <point> at: items item name
%inh <yymap> env: items item name
%inh <point *> result: name
%show <point *> { fprintf (yyo, "%d", $$->x); }
%inh <label *> title: name
%show <label *> { fputs ($$->text, yyo); }
%inh <tally *> seen: name
%show <tally *> { fprintf (yyo, "%d so far", $$->count); }
%syn <int> size: name
%show <type *> { fputs ($$->name, yyo); }
%show <point> { fprintf (yyo, "(%d,%d)", $$.x, $$.y); }
%%
input: items '\n' %attr { point start = { 1, 2 }; $1.at = start;
                          $1.env = yymap_put (NULL, "k", "v"); } ;
items: %empty | items item ;
item: name ';' %attr { $1.out = &fresh; $1.result = &found;
                       $1.title = &blank; $1.seen = &so_far;
                       printf ("%d\n", $1.size); }
    | '!' { raise (SIGSEGV); }
    | error ';' ;
name: '+' %attr { $$.size = $$.at.x + (int) yymap_count ($$.env);
                  $$.result->x = 5; strcpy ($$.title->text, "plus"); count ($$.seen); } ;
%%
int main (void) { return parse (); }
