/* A vector that grows along a list, as a chain and as a collection.  */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%code requires {
#include "lists.hh"
}
%code provides { namespace yy { parser::symbol_type yylex (); } }
%token <std::string> LINE
%chain <Lines> chained: lines line
%collect <Lines> collected { {} } { join ($1, $2) }: lines line
%%
input: lines %attr { $1.chained = {}; report ($1.chained, $1.collected); } ;
lines: %empty | lines line ;
line: LINE %attr { $$.chained.push_back ($1); $$.collected = { $1 }; } ;
%%
#define LISTS_MAIN
#include "lists.hh"
