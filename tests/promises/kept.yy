/* Grafts, a fixpoint, a walk, an exposed member and kept trees, in lalr1.cc.
   lalr1.py makes two parsers of it, whose structs differ as TOTAL does.  */
%language "c++"
%define api.value.type variant
%locations
%code requires {
#ifndef SESSION
#define SESSION
#include <string>
struct Session { const char *text; int column, depth; std::string log; };
#endif
}
%code {
static int yylex (SPACE::parser::value_type *value, SPACE::location *place, Session &session);
}
%param {Session &session}
%parse-param {yytree **kept} {int scale}
%token <int> DIGIT
%inh <int> depth { 0 }
%expose depth { session.depth }
%collect <TOTAL> sum { 0 } { $1 + $2 }: items item
%chain <unsigned> seen { 0 }
%fixpoint seen { 0 } { $2 & 1 ? throw std::range_error ("zero") : $1 == $2 }
%walk late
%%
input: item { *kept = yykeep ($1.yytree); } ;
items: %empty | items item ;
item: DIGIT %node digit
      %attr { $$.seen = $$.seen | 1u << $1;
              $$.sum = $1 == 9 ? throw std::range_error ("nine") : scale * $1; }
    | '(' items ')' %attr { $2.depth = $$.depth + 1; }
    | '[' items ']' %attr { $2.seen = $$.seen | $2.seen; }
    | '?' %walk late { session.log += " seen " + std::to_string ($$.seen); }
    | 'T' item %graft item[twin] { $2.yytree } ;
%%
static int
yylex (SPACE::parser::value_type *value, SPACE::location *place, Session &session)
{
  int letter = session.text[session.column];
  place->begin.column = ++session.column;
  place->end.column = session.column + 1;
  if (letter < '0' || '9' < letter)
    return letter;
  session.log += std::to_string (session.depth);
  value->emplace<int> (letter - '0');
  return SPACE::parser::token::DIGIT;
}

void
SPACE::parser::error (const location_type &, const std::string &message)
{
  session.log += message;
}
