/* onepass.ag.y for lalr1.cc, with a global that a mid-rule action saves.  */
%{
#include "cxx/scan.hh"
static u64 env = 1;
%}
%language "c++"
%define api.value.type variant
%token <u64> NUM ID
%type <u64> block items item expr term atom
%%
program: %empty | program 'F' block { result = mix(result, $3); } ;
block: '{' <u64>{ $$ = env; } items '}' { env = $2; $$ = $3; } ;
items: %empty { $$ = 0; } | items item { $$ = mix($1, $2); } ;
item: 'D' ID '=' NUM ';' { $$ = 0; env = mix(env, $2 + $4); } | expr ';' | block ;
expr: term | expr '+' term { $$ = $1 + $3; } ;
term: atom | term '*' atom { $$ = $1 * $3; } ;
atom: ID { $$ = mix(env, $1); } | NUM | '(' expr ')' { $$ = $2; } ;
%%
SCANNER_AND_MAIN
