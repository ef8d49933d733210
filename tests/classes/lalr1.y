/* The start of a grammar for lalr1.cc.  Each letter is a WORD.  */
%language "c++"
%define api.value.type variant
%define api.token.constructor
%parse-param {Output &out}
%token <Word> WORD
%code requires {
#include "counted.hh"
}
%code {
using namespace yy;
void yy::parser::error (const std::string &) { out += '!'; }
static parser::symbol_type
yylex ()
{
  char next = *input ? *input++ : 0;
  if ('a' <= next && next <= 'z')
    return parser::make_WORD (Word (std::string (1, next)));
  return parser::symbol_type (next);
}
static int parse (Output &out) { return parser (out).parse (); }
}
