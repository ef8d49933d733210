/* exposed.ag.y with a global that a mid-rule action saves.  */
%{
#include "scan.h"
static u64 scope = 1;
static u64 look_up (u64 name) { return mix (scope, name); }
%}
%union { unsigned long n; }
%token <n> NUM ID
%type <n> block items item expr term atom
%%
program: %empty | program 'F' block { result = mix(result, $3); } ;
block: '{' <n>{ $$ = scope; scope = scope * 3 + 1; } items '}' { scope = $2; $$ = $3; } ;
items: %empty { $$ = 0; } | items item { $$ = mix($1, $2); } ;
item: 'D' ID '=' NUM ';' { $$ = look_up($2 + $4); } | expr ';' | block ;
expr: term | expr '+' term { $$ = $1 + $3; } ;
term: atom | term '*' atom { $$ = $1 * $3; } ;
atom: ID { $$ = look_up($1); } | NUM | '(' expr ')' { $$ = $2; } ;
%%
SCANNER_AND_MAIN
