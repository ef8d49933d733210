/*
about: C around a read means what it says, and no side effect runs twice
input: a=c; b=a; c=z;
output: a 7 c 3 2 1 21 8 | 1\nb 7 a 3 2 1 31 8 | 2\nc 7 c 3 2 1 11 8 | 3\n3 3 3\n
portable: yes
evaluators: auto
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code requires { typedef struct { int x, y[2]; char text[4]; } record; }
%code {
#define LARGER(A, B) ((A) > (B) ? (A) : (B))
#define TWICE(Statement) Statement Statement
static int asked, entered, left;
}
%token NUM ID
%syn <yyref> find (int name): defs def
%inh <yyref> lookup (int name): defs def
%syn <record> r: def
%syn <const record *> address: def
%syn <yyref> target: def
%syn <int> depth, number, plus (int n, int name): def
%chain <int> count { 0 }: defs def
%%
top: defs %attr { $1.lookup (name) = $1.find (name);
                  printf ("%d %d %d\n", asked, entered, left); } ;
defs: def
    | defs def %attr { if ($1.find (name)) $$.find (name) = $1.find (name);
                       else $$.find (name) = $2.find (name); } ;
def: ID '=' ID ';'
  %attr { int name = $3;
          $$.count = $$.count + 1;
          $$.find (name) = name == $1 ? $$.yyref : NULL;
          $$.target = (asked++, $$.lookup (name));
          $$.r.x = 3;
          $$.r.y[1] = 2;
          sprintf ($$.r.text, "%c", $1);
          { entered++;
            int sum = 1;
            for (yyref at = $$.target; at; at = NULL)
              sum += $(at).depth;
            left++;
            $$.depth = sum; }
          yyref other = $$.target ? $$.target : $$.yyref;
          $$.address = &$(other).r;
          $$.plus (name, n) = 10 * name + n;
          { int n = 0, i = 0;
            yyref list[2] = { other, NULL };
            TWICE (n += $(list[0]).r.y[1];)
            switch ($(list[i++]).r.x) { case 3: n += 3 + i; break; default: n = -1; }
            $$.number = n; }
          printf ("%c %d %s %d %d %d %d %d | %d\n", $1, LARGER ($(other).r.x + 4, $(other).r.y[1]),
                  $(other).r.text, $$.address->x, (int) (sizeof $((yyref) 0).r.y / sizeof (int)),
                  $$.address == &$(other).r, $$.plus ($$.depth, $$.plus (0, 1)),
                  $( $(other).target ? other : other ).number, $($$.yyref).count); } ;
%%
#include "../plain-c/words.h"
