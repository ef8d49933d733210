/* options: -fno-caret */
%skeleton "lalr1.cc"
%code requires { #include <map>
#include <string>
using Env = std::map<std::string, int>; }
%chain <Env> env { Env () }
%syn <int> v: e
%define api.value.type variant
%token <std::string> ID
%%
input: e e ;
e: ID %attr { auto it = $$.env.find ($1); $$.v = it == $$.env.end () ? -1 : it->second; }
 | '+' e e %attr { $$.v = $2.v + $3.v; }
 | '=' ID e %attr { Env n = $3.env; n[$2] = $3.v; $$.env = n; }
 | 'D' e %forward { $2.v ? $2.yytree : yymake_zero () }
 | '0' %node zero %attr { $$.v = 0; }
 | 'P' ID e %attr { Env n = $3.env; n[$2] = $3.v; dump_into (&n); $$.env = n; } ;
