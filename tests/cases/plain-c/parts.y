/*
about: an attribute built from parts starts as its default, through inferred symbols and collections
input: (a[b]c)
output: a 1 0\nb 1 1\nc 1 0\n3 97 98 99 2\n
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%define api.value.type {int}
%token NUM ID
%code requires {
struct context { int round, square; };
struct list { int count, at[8]; };
struct tally { int words, groups; };
}
%code {
static void push (struct list *l, int x) { l->at[l->count++] = x; }
static struct tally add (struct tally a, struct tally b)
{ return (struct tally){ a.words + b.words, a.groups + b.groups }; }
}
%inh <struct context> context
%chain <struct list> seen
%collect <struct tally> tally { (struct tally){ 0, 0 } } { add ($1, $2) }: items item round square
%%
top: items %attr { $1.context.round = 0; $1.seen.count = 0;
                   printf ("%d %d %d %d %d\n", $1.tally.words, $1.seen.at[0],
                           $1.seen.at[1], $1.seen.at[2], $1.tally.groups); } ;
items: %empty | items item ;
item: round | square
    | ID %attr { push (&$$.seen, $1); $$.tally.words++;
                 printf ("%c %d %d\n", $1, $$.context.round, $$.context.square); } ;
round: '(' items ')' %attr { $2.context.round = 1; $$.tally.groups += 1; } ;
square: '[' items ']' %attr { $2.context.square = 1; $$.tally.groups += 1; } ;
%%
#include "words.h"
