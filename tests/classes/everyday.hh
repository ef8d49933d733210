// What the blocks of everyday.txt use.  As it is a header, ag-bison sees none
// of it.

#include <algorithm>
#include <array>
#include <cstdio>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

using std::string;
using std::to_string;
using Names = std::vector<string>;
using Map = std::map<string, int>;

inline string
join (const Names &all)
{
  string text;
  for (const string &name : all)
    text += name + ",";
  return text;
}

inline bool
measure (const string &text, int &length)
{
  length = int (text.size ());
  return true;
}

inline int
sum (int a, int b)
{
  return a + b;
}

// Its names are those of the standard library, but it writes its operands.
struct Archive
{
  int next;
  Archive &operator<< (int &n) { return n = next++, *this; }
  Archive &operator& (int &n) { return *this << n; }
  bool find (int key, int &n) { return n = key, true; }
  bool get (int &n) { return n = next, true; }
};

struct Adder
{
  int &total;
  Adder (int &to) : total (to) {}
  int add (int n) { return total += n; }
};

inline std::function<void (int)> hook;

inline void
set_hook (std::function<void (int)> f)
{
  hook = f;
}

inline int
fire (int n)
{
  return hook (n), n;
}

// Its name only looks like that of a stream of the library.
struct refstream
{
  string &text;
  refstream (string &to) : text (to) {}
  void put (int n) { text += to_string (n); }
};

// Nor is this the library's pair.
struct pair
{
  int &total;
  pair (int &to) : total (to) {}
  void put (int n) { total += n; }
};

struct Scope
{
  Names names;
  Archive part{ 0 };
  Map slots;
  int labels = 0;
  bool lookup (const string &name) const { return std::count (names.begin (), names.end (), name); }
  int declare (const string &name) { return names.push_back (name), int (names.size ()); }
  int &slot (const string &name) { return slots[name]; }
  int label (int step = 1) { return labels += step; }
  int operator() (int step) { return label (step); }
  int getLabel (int step = 1) { return label (step); }
  static Scope &instance () { static Scope only; return only; }
};

inline Scope scopes[3], global;
inline std::ostringstream output;
namespace space { inline Scope scope; }
inline int next_label (int step) { return global.label (step); }
inline int next_plain_label () { return scopes[0].label (); }

struct Loud
{
  Loud (int n) { std::cout << n; }
};

inline int
declare_in (Scope &scope, const string &name)
{
  return scope.declare (name);
}

template <class F> struct Finally
{
  F f;
  ~Finally () { f (); }
  void arm () {}
};

template <class F>
Finally<F>
finally (F f)
{
  return { f };
}

struct Bracket
{
  Bracket () { std::cout << '('; }
  ~Bracket () { std::cout << ')'; }
  static Bracket open () { return {}; }
};

// For chains and collections.
struct Emitter
{
  Names lines;
  int labels = 0;
  void emit (const string &line) { lines.push_back (line); }
  int label () { return labels++; }
  size_t size () const { return lines.size (); }
};

inline void
upper (string &text)
{
  for (char &c : text)
    c = char (toupper (c));
}

inline Map
unite (Map a, Map b)
{
  a.merge (b);
  return a;
}

inline void
operator+= (Map &a, const Map &b)
{
  a = unite (a, b);
}

inline void
show (const string &text, const Emitter &code, const Names &names,
      const Map &table, const string &notes, const Map &seen)
{
  std::cout << text << '|' << join (code.lines) << code.labels << '|'
            << join (names) << '|' << notes;
  for (const Map *map : { &table, &seen })
    for (const auto &[key, n] : *map)
      std::cout << (map == &seen ? '+' : '|') << key << n;
}

template <class F> Finally (F) -> Finally<F>;

template <class T> struct Restore
{
  T &place, old;
  Restore (T &at, T value) : place (at), old (at) { at = value; }
  ~Restore () { place = old; }
  void set (T value) { place = value; }
};
