/* The lists of lists.ag.yy, as a variable and as an ordinary value.  */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%code requires {
#include "lists.hh"
}
%code { static Lines chained; }
%code provides { namespace yy { parser::symbol_type yylex (); } }
%token <std::string> LINE
%nterm <Lines> lines line
%%
input: lines { report (chained, $1); } ;
lines: %empty {} | lines line { $$ = join (std::move ($1), std::move ($2)); } ;
line: LINE { chained.push_back ($1); $$ = { $1 }; } ;
%%
#define LISTS_MAIN
#include "lists.hh"
