// What both parsers of lists share.  The input is their length.

#ifndef LISTS_MAIN

#include <iostream>
#include <iterator>
#include <string>
#include <vector>

using Lines = std::vector<std::string>;

inline Lines
join (Lines left, Lines right)
{
  std::move (right.begin (), right.end (), std::back_inserter (left));
  return left;
}

inline void
report (const Lines &chained, const Lines &collected)
{
  std::cout << chained.size () << ' ' << (chained == collected) << '\n';
}

#else

static long remaining;

yy::parser::symbol_type
yy::yylex ()
{
  return remaining-- ? parser::make_LINE (std::to_string (remaining))
                     : parser::make_YYEOF ();
}

void
yy::parser::error (const std::string &message)
{
  std::cerr << message << '\n';
}

int
main ()
{
  std::cin >> remaining;
  return yy::parser ().parse ();
}

#endif
