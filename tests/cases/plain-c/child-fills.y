/*
about: what stands after the handing and right of a child that fills the object runs after that child
options: -Wno-other
input: Aba;Bba;Cba;C;Dba;Eba;Fb|a;Gba;Hba;Iba;J(()())();Kba;Lba;Mba|x;Nba;Oba;Pba;Qba;
output: ab 2\nba.\nba\n?\n<ba>\nba 0\n<b|a>\nba!\nba!\nba!\n0110\nba!\nba\n3\n2\nba\n5\nba!\n
*/
%code requires { typedef struct { char at[16]; int count; } Vec;
                 typedef struct { Vec *out; } Context; }
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void) { int c = getchar (); yylval = c; return c < 32 ? 0 : c >= 'a' && c <= 'z' ? ID : c; }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
static int put (Vec *v, int c) { v->at[v->count] = (char) c; return v->count++; }
static int compare (const void *a, const void *b) { return *(const char *) a - *(const char *) b; }
static void sort (Vec *v) { qsort (v->at, (size_t) v->count, 1, compare); }
}
%token ID
%inh <Vec *> out: effects equations locals aliases nodes node reader
%inh <Vec *> other: renamed
%inh <Context *> context: deep
%inh <int> depth: nodes node
%inh <int> given: echo
%syn <int> last: equations
%syn <int> seen: reader echo
%syn <Vec> list: whole
%syn <Vec *> made: pointer
%%
top: %empty | top line ';' ;
line: 'A' effects %attr { Vec v = { "", 0 }; $2.out = &v; sort (&v); int n = v.count;
                          printf ("%s %d\n", v.at, n); }
    | 'B' effects %attr { Vec v = { "", 0 }; $2.out = &v; v.at[v.count++] = '.'; puts (v.at); }
    | 'C' effects %attr { Vec v = { "", 0 }; $2.out = &v; if (!v.count) v.at[0] = '?'; puts (v.at); }
    | 'D' %attr { Vec v = { "", 0 }; $2.out = &v; put (&v, '<'); }
      effects %attr { put (&v, '>'); puts (v.at); }
    | 'E' effects %attr { Vec v = { "", 0 }; $2.out = &v; Vec w = v; v.count = 0;
                          printf ("%s %d\n", w.at, v.count); }
    | 'F' %attr { Vec v = { "", 0 }; $2.out = &v; $4.out = &v; put (&v, '<'); }
      effects '|' %attr { put (&v, '|'); } locals %attr { put (&v, '>'); puts (v.at); }
    | 'G' equations %attr { Vec v = { "", 0 }; $2.out = &v; v.at[v.count] = '!'; puts (v.at); }
    | 'H' locals %attr { Vec v = { "", 0 }; $2.out = &v; v.at[v.count] = '!'; puts (v.at); }
    | 'I' aliases %attr { Vec v = { "", 0 }; $2.out = &v; v.at[v.count] = '!'; puts (v.at); }
    | 'J' nodes %attr { Vec v = { "", 0 }; $2.out = &v; $2.depth = 0; puts (v.at); }
    | 'K' deep %attr { Vec v = { "", 0 }; Context c = { &v }; $2.context = &c;
                       v.at[v.count] = '!'; puts (v.at); }
    | 'L' whole %attr { puts ($2.list.at); }
    | 'M' effects '|' reader %attr { Vec v = { "", 0 }; $2.out = &v; $4.out = &v; v.count++;
                                     printf ("%d\n", $4.seen); }
    | 'N' effects echo %attr { Vec v = { "", 0 }; $2.out = &v; $3.given = v.count;
                               printf ("%d\n", $3.seen); }
    | 'O' pointer %attr { Vec copy = *$2.made; puts (copy.at); }
    | 'P' ID reader %attr { Vec v = { "", 0 }; $3.out = &v; v.count = 5; printf ("%d\n", $3.seen); }
    | 'Q' renamed %attr { Vec *v = (Vec *) calloc (1, sizeof *v); $2.other = v;
                          v->at[v->count] = '!'; puts (v->at); free (v); } ;
effects: %empty | effects ID %attr { put ($$.out, $2); } ;
equations: %empty %attr { $$.last = 0; } | equations ID %attr { $$.last = put ($$.out, $2); } ;
locals: %empty | locals ID %attr { int index = put ($$.out, $2); } ;
aliases: %empty | aliases ID %attr { Vec *v = $$.out; v->at[v->count++] = (char) $2; } ;
nodes: %empty | nodes node ;
node: '(' nodes ')' %attr { int index = put ($$.out, '0' + $$.depth);
                            $2.depth = index < 0 ? 0 : $$.depth + 1; } ;
deep: %empty | deep ID %attr { put ($$.context->out, $2); } ;
whole: effects %attr { $$.list = (Vec) { "", 0 }; $1.out = &$$.list; } ;
pointer: effects %attr { Vec v = { "", 0 }; $1.out = &v; $$.made = &v; } ;
renamed: effects %attr { $1.out = $$.other; } ;
reader: ID %attr { $$.seen = $$.out->count; } ;
echo: %empty %attr { $$.seen = $$.given; } ;
