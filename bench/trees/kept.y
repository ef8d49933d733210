/* ../twopass.ag.y with a rule that keeps an expression, but is never used.  */
%{
#include "scan.h"
%}
%union { unsigned long n; }
%token <n> NUM ID
%syn <u64> v: block items item expr term atom
%syn <u64> decls: items item
%inh <u64> env: block items item expr term atom
%%
program: %empty | program 'Z' unused
       | program 'F' block %attr { $3.env = 1; } { result = mix(result, $3.v); } ;
block: '{' items '}' %attr { $2.env = mix($$.env, $2.decls); } ;
items: %empty %attr { $$.v = 0; $$.decls = 0; }
     | items item %attr { $$.decls = $1.decls + $2.decls; $$.v = mix($1.v, $2.v); } ;
item: 'D' ID '=' NUM ';' %attr { $$.v = 0; $$.decls = mix($2, $4); }
    | expr ';' %attr { $$.decls = 0; }
    | block %attr { $$.decls = 0; } ;
expr: term | expr '+' term %attr { $$.v = $1.v + $3.v; } ;
term: atom | term '*' atom %attr { $$.v = $1.v * $3.v; } ;
atom: ID %attr { $$.v = mix($$.env, $1); } | NUM %attr { $$.v = $1; } | '(' expr ')' ;
unused: expr %attr { $1.env = 1; } { yytree_free (yykeep ($1.yytree)); } ;
%%
SCANNER_AND_MAIN
