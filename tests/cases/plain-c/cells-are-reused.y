/*
about: an address that stays inside its rule costs no lasting memory
input: 
output: 20000 0\n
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
%code top {
#include <stdlib.h>
static long bytes;
#define YYMALLOC(size) (bytes += (size) < 4096 ? 0 : (long) (size), malloc (size))
#define YYFREE free
static int left = 10000;
#define getchar() (left-- ? '2' : EOF)
}
%locations
%code requires {
#include "unseen.h"
}
%code { static long total; }
%syn <int> length: item
%syn <Label> mark: item
%syn <const char *> place: item
%%
top: items { printf ("%ld %d\n", total, bytes > 50000); } ;
items: %empty | items item { total += $2.length + $2.mark + *$2.place; } ;
item: NUM %attr { char text[256]; char *end = text;
                  *end++ = '#'; end += sprintf (end, "%d", $1);
                  $$.length = (int) strlen (text);
                  Name name = make_name (0); $$.mark = first_letter (&name);
                  $$.place = describe_place (&@1); } ;
%%
#include "words.h"
