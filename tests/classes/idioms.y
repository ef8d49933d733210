/* Everyday C++ in blocks.  Each rule prints what it has made.  */
%code requires {
#include <algorithm>
#include <functional>
#include <map>
#include <sstream>
#include <tuple>
using Table = std::map<std::string, int>;
struct Point { int x = 1; const int y = 2; };
inline void fill (std::vector<int> &into, int value) { into.push_back (value); }
}
%chain <Table> names: cases case
%syn <std::function<int (int)>> adder: case
%syn <const char *> letters: case
%syn <Point> point { {} }: case
%collect <std::vector<std::string>> notes { {} }
         { ($1.insert ($1.end (), $2.begin (), $2.end ()), $1) }: cases case
%syn <std::unique_ptr<int>> owner: end
%%
top: cases end { std::unique_ptr<int> got = std::move ($2.owner); out += std::to_string (*got); }
  %attr { $1.names = {};
          for (const auto &entry : $1.names)
            out += entry.first + std::to_string (entry.second);
          for (const std::string &note : $1.notes)
            out += note; } ;
end: '.' %attr { auto made = std::unique_ptr<int> (new int (6));
                 out += std::to_string (*made);
                 ++*made;
                 $$.owner = std::move (made); } ;
cases: %empty
     | cases case %attr { out += std::to_string ($2.adder ($2.point.x + $2.point.y)) + $2.letters + ' '; } ;
case: WORD
  %attr { int count = 10;
          std::string name = $1.str ();
          if (!$$.names.emplace (name, std::count (name.begin (), name.end (), 'a')).second)
            $$.names[name] += count;
          $$.adder = [=] (int n) { return n + count + int (name.size ()); };
          $$.letters = name.c_str ();
          $$.notes = { "[", name, "]" }; }
    | '#'
  %attr { std::vector<int> numbers (2, 9), others{ 2, 9 };
          fill (numbers, 3);
          std::sort (numbers.begin (), numbers.end ());
          auto last = others.end () - 1;
          *last += numbers[0];
          int &first = numbers.front ();
          first *= 2;
          std::ostringstream text;
          for (int n : numbers)
            text << n << ',';
          text << others.back ();
          std::map<int, char> signs = std::map<int, char>{ { 1, '+' } };
          std::string sign;
          sign = signs[1];
          auto length = out.size () * 0 + sign.size ();
          try { throw length; } catch (std::size_t n) { out += text.str () + sign + std::to_string (n); }
          $$.adder = std::negate<int> ();
          $$.letters = "";
          $$.point = Point (); }
    | '%'
  %attr { int low, high;
          std::tie (low, high) = std::make_pair (2, 8);
          bool is_left = halve (high);
          std::vector<int> both;
          std::fill_n (std::back_inserter (both), low, high);
          bool is_new = $$.names.insert ({ "%", both.size () }).second;
          $$.adder = std::bind (std::plus<int> (), std::placeholders::_1, both[1] + is_left + is_new);
          try { $$.letters = both.at (2) ? "" : ""; } catch (std::exception &) { $$.letters = "!"; } } ;
