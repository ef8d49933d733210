/* Every way out of a parse of lalr1.cc.  lalr1.py declares the type of values,
   and adds early.ag or late.ag, as for exits.y.  */
%language "c++"
%code requires {
#include <ostream>
#include <string>
struct Place
{
  Place (int column = 0) : first_column (column) {}
  int first_column;
#if VARIANTS
  std::string file = "a name too long to lie in the string itself";
#endif
};
inline std::ostream &operator<< (std::ostream &out, Place at) { return out << at.first_column; }
#define YYLLOC_DEFAULT(Result, Symbols, Count) ((Result) = YYRHSLOC (Symbols, !!(Count)))
struct Input { const char *text; int column; };
}
%code top {
#include "probe.h"
}
%code {
#if VARIANTS
static outer::inner::reader::symbol_type yylex (Input &input);
# define release(Value) (Value)
#else
static int yylex (outer::inner::reader::value_type *value, Place *place, Input &input);
#endif
#ifdef __EXCEPTIONS
# define THROW(Exception) throw Exception
#else
# define THROW(Exception) abort ()
#endif
}
%locations
%define api.location.type {Place}
%define api.namespace {outer::inner}
%define api.parser.class {reader}
%param {Input &input}
%parse-param {int reports}
%initial-action { say ("start\n"); }
%inh <int> depth
%inh <location_type> opening { location_type () }
%chain <int> number
%collect <const char *> text { "" } { yyformat_attr ("%s%s", $1, $2) }
%%
lines: %empty | lines line ;
line: items ';' { say ("%s %d\n", $1.text, reports); }
    | error ';' { yyerrok; } ;
items: %empty | items item ;
item: 'n' %attr { $$.text = yyformat_attr ("[%d %d %d %d]", $$.number, $$.depth,
                                           (int) $1, $$.opening.first_column);
                  $$.number = $$.number + 1; }
    | '(' items ')' %attr { $2.depth = $$.depth + 1; $2.opening = @1; }
    | '(' error ')' %attr { $$.text = yystrdup_attr ("?"); }
    | 'm' %attr { $$.text = (char *) memset (yyalloc_attr (100000), 0, 100000); }
    | 'o' %attr { $$.text = release ($1) && $$.depth ? "O" : "o"; }
    | 'p' { (void) release ($1); }
    | 'a' { YYABORT; }
    | 'y' { YYACCEPT; }
    | 'e' { YYERROR; }
    | 'o' '!' %attr { $$.text = release ($1) && $$.depth ? "O!" : "o!"; } { YYERROR; }
    | 'q' %attr { { if ($$.depth) YYABORT; $$.text = "q"; } }
    | 'w' %attr { if ($$.depth) { this->reports++; error (@1, "warned"); } }
    | 'o' 'T' %attr { $$.text = release ($1) && $$.depth ? "O" : "o"; } { THROW (1); }
    | 't' %attr { if ($$.depth) THROW (2); }
    | 'S' { THROW (syntax_error (@1, "from an action")); }
    | 's' %attr { if ($$.depth) THROW (syntax_error (@1, "from a block")); }
    | passed %attr { $$.text = release ($1) && $$.depth ? "V" : "v"; } ;
/* Blocks that fail when the action has given $$ a value.  */
passed: 'v' 'o' { $$ = $2; }
      | 'v' 't' 'o' { $$ = $3; } %attr { if ($$) THROW (3); }
      | 'v' 'p' { $$ = $2; } %attr { if ($$) YYABORT; }
      | 'u' %attr { reports += $$ == $1 ? 0 : 100; } ;
%%
using outer::inner::reader;

static int
next_token (Input &input, unsigned &value)
{
  int token = input.text[input.column];
  input.column += token != 0;
  value = !VARIANTS && token && strchr ("opu", token) ? hold () : 10u * input.column;
  return token;
}

#if VARIANTS
static reader::symbol_type
yylex (Input &input)
{
  unsigned value;
  int token = next_token (input, value);
  return token && strchr ("nopu", token)
             ? reader::symbol_type (token, value, Place{ input.column })
             : reader::symbol_type (token, Place{ input.column });
}
#else
static int
yylex (reader::value_type *value, Place *place, Input &input)
{
  int token = next_token (input, value->n);
  place->first_column = input.column;
  return token;
}
#endif

void
reader::error (const Place &, const std::string &message)
{
  say_error (message.c_str ());
}

static int
parse_text (const char *text)
{
  Input input = { text, 0 };
#ifdef __EXCEPTIONS
  try
    {
      return reader (input, 0).parse ();
    }
  catch (int thrown)
    {
      return -thrown;
    }
#else
  return reader (input, 0).parse ();
#endif
}

int
main ()
{
  return probe_lines (parse_text);
}
