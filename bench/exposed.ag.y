/* One pass, in which a helper reads the current scope from a global.  */
%{
#include "scan.h"
static u64 scope = 1;
static u64 look_up (u64 name) { return mix (scope, name); }
%}
%union { unsigned long n; }
%token <n> NUM ID
%type <n> block items item expr term atom
%inh <u64> scope { 1 }
%expose scope { scope }
%%
program: %empty | program 'F' block { result = mix(result, $3); } ;
block: '{' items '}' %attr { $2.scope = $$.scope * 3 + 1; } { $$ = $2; } ;
items: %empty { $$ = 0; } | items item { $$ = mix($1, $2); } ;
item: 'D' ID '=' NUM ';' { $$ = look_up($2 + $4); } | expr ';' | block ;
expr: term | expr '+' term { $$ = $1 + $3; } ;
term: atom | term '*' atom { $$ = $1 * $3; } ;
atom: ID { $$ = look_up($1); } | NUM | '(' expr ')' { $$ = $2; } ;
%%
SCANNER_AND_MAIN
