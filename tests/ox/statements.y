/* Definitions that need no cell and no braces, and some that need braces.  */
%{
#include <stdio.h>
#include "addresses.h"
int yylex (void);
void yyerror (const char *);
typedef struct node { int value; struct node *next; } node;
static node nodes[10];
static int used;
#define MAKE(n, v) n = fresh (); n->value = v;
static node *fresh (void) { return &nodes[used++]; }
static void fill (int *target, int value) { *target = value; }
static int total (const node *n) { return n->value + n->next->value; }
static node *link (node *n, node *next) { n->value = 9; n->next = next; return n; }
%}
%token WORD NUMBER
@attributes { char *text; int line; } WORD
@attributes { int value; } NUMBER
@attributes { int filled, sign, low, high, turn; node pair, cell, *first, *last;
              node *made, *tail; LABEL mark; } item
@attributes { int low, high; } top
@traversal show
%%
top: item @{ @m top.low top.high ; @top.low@ = @item.low@; @top.high@ = @item.high@;
             @show { printf ("%d %d %d..%d %d\n", twice (@item.filled@), @item.sign@,
                             @top.low@, @top.high@, @item.turn@); /* numbers */ }
             @show { static int calls;
                     printf ("%d %d %s %d\n", total (&@item.pair@),
                             @item.last@->value, @item.mark@.text, ++calls); }
             @show printf ("%d %d\n", @item.made@->value, @item.tail@->value); @}
   ;
item: NUMBER
  @{
    @i fill (&@item.filled@, @NUMBER.value@);
    @m item.sign ; if (@NUMBER.value@ > 0) @item.sign@ = 1; else @item.sign@ = 0;
    @m item.low item.high ;
       int half = @NUMBER.value@ / 2;
       @item.low@ = half - 1; @item.high@ = half + 1;
    @i { @item.first@ = fresh (); @item.first@->value = @NUMBER.value@; }
    @i @item.pair@.value = 1; @item.pair@.next = @item.first@;;
    @m item.cell item.last ; @item.last@ = link (&@item.cell@, @item.first@);
    @i { @item.mark@ = (label) { "ok", 0 }; }
    @i MAKE (@item.made@, 6 + !@item.turn@)
    @i @item.tail@ = fresh (); @item.tail@->value = @item.made@->value + 1;;
    /* It has to wait for 'first'.  */
    @i @item.turn@ = used; @item.turn@ += !@item.first@;
  @}
    ;
