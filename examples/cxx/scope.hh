// The values of the attributes: plain C++, which knows nothing of the parser.

#ifndef SCOPE_HH
#define SCOPE_HH

#include <memory>
#include <set>
#include <string>
#include <vector>

using Names = std::set<std::string>;

// The functions of a module, and the way out to the modules around it.
struct Scope
{
  std::string prefix;
  Names functions;
  std::shared_ptr<const Scope> outer;

  // The full name of the nearest function called NAME; empty if there is none.
  std::string resolve (const std::string &name) const
  {
    for (const Scope *s = this; s; s = s->outer.get ())
      if (s->functions.count (name))
        return s->prefix + name;
    return "";
  }
};

struct Call
{
  std::string caller, callee;
};

using Calls = std::vector<Call>;

inline Calls
join (Calls left, const Calls &right)
{
  left.insert (left.end (), right.begin (), right.end ());
  return left;
}

#endif
