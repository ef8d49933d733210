// Print the call graph of the modules on standard input.

#include <cctype>
#include <iostream>

#include "parser.hh"

namespace calls
{
struct Scanner
{
  std::istream &in;
  location where;

  int next ()
  {
    int c = in.get ();
    if (c == '\n')
      where.lines ();
    else
      where.columns ();
    return c;
  }
};

parser::symbol_type
yylex (Scanner &scanner)
{
  while (std::isspace (scanner.in.peek ()))
    scanner.next ();
  scanner.where.step ();

  std::string word;
  while (std::isalnum (scanner.in.peek ()))
    word += static_cast<char> (scanner.next ());
  if (word == "module")
    return parser::make_MODULE (scanner.where);
  if (word == "fn")
    return parser::make_FN (scanner.where);
  if (!word.empty ())
    return parser::make_NAME (word, scanner.where);

  int c = scanner.next ();
  if (c == '{' || c == '}')
    return parser::symbol_type (c, scanner.where);
  return scanner.in.eof () ? parser::make_YYEOF (scanner.where)
                           : parser::make_YYUNDEF (scanner.where);
}

void
parser::error (const location &where, const std::string &message)
{
  std::cerr << where << ": " << message << '\n';
}
}

int
main ()
{
  calls::Scanner scanner{ std::cin, calls::location () };
  Calls graph;
  int status = calls::parser (scanner, graph).parse ();
  for (const Call &call : graph)
    std::cout << call.caller << " -> " << call.callee << '\n';
  return status;
}
