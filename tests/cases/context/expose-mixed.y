/*
about: beside a tree and a list of symbols, with several starts and a call that runs once
input: a(a(a)[a])a.(a)
output: 0\n1\n2\n1\n0\n5 of 5\n3\n0\n
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int scope, serial;
        static int open_scope (void) { return ++serial; }
        static int seen;
        static void tally (int total)
        { if (++seen == total) printf ("%d of %d\n", seen, total); }
        static void show (void) { printf ("%d\n", scope); } }
%start all item
%inh <int> scope { 0 }: all list item plain
%collect <int> count { 0 } { $1 + $2 }
%inh <int> total { 0 }
%expose scope { scope }
%%
all: list %attr { $1.total = $1.count; } ;
list: %empty | list item ;
item: '(' list ')' %attr { $2.scope = open_scope (); }
    | '[' plain ']'
    | 'a' %attr { $$.count = 1; tally ($$.total); } { show (); } ;
plain: 'a' %attr { $$.count = 1; tally ($$.total); } { show (); } ;
%%
int yylex (void) { int c = getchar (); return c == '.' || c < ' ' ? 0 : c; }
void yyerror (const char *message) { puts (message); }
int main (void)
{
  int status = yyparse_all ().yystatus || yyparse_item ().yystatus;
  show ();
  return status;
}
