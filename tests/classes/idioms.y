/* Everyday C++ in blocks.  Each rule prints what it has made.  */
%code requires {
#include <algorithm>
#include <functional>
#include <map>
#include <sstream>
#include <tuple>
using Table = std::map<std::string, int>;
struct Point { int x = 1; const int y = 2; };
struct Writer { std::string &text; Writer (std::string &t) : text (t) {} };
struct Bracket : Writer
{
  Bracket (std::string &t) : Writer (t) { text += '('; }
  ~Bracket () { text += ')'; }
};
struct Node
{
  std::string name;
  std::shared_ptr<Node> kid;
  std::string *label () { return &name; }
  void adopt (std::shared_ptr<Node> other) { kid = other; }
  void rename (const std::string &other) { name = other; }
};
inline void fill (std::vector<int> &into, int value) { into.push_back (value); }
}
%chain <Table> names: cases case
%syn <std::function<int (int)>> adder: case
%syn <const char *> letters: case
%syn <Point> point { {} }: case
%collect <std::vector<std::string>> notes { {} }
         { ($1.insert ($1.end (), $2.begin (), $2.end ()), $1) }: cases case
%syn <std::unique_ptr<int>> owner: end
%inh <std::string> late: alias echo
%syn <std::string> result: alias echo
%syn <std::reference_wrapper<const Text>> view: held
%syn <std::function<std::string ()>> closure: held
%inh <std::string> given: taker
%%
top: '&' alias WORD %attr { $2.late = $3.str (); out += $2.result; }
   | '*' held { out += $2.view.get ().str () + $2.closure (); }
   | '?' WORD taker ';' %attr { $3.given = Text (std::move ($2)).str (); }
   | '?' WORD error ';' { out += $2.str (); } ;
taker: '+' { out += $$.given; } ;
/* Both values outlive their rule.  */
held: WORD %attr { Text own ("o");
                   $$.closure = [&] { return own.str () + $1.str (); };
                   $$.view = $1; } ;
/* Each statement that reads $2.result changes a local by another name.  */
alias: '1' echo
  %attr { auto text = std::make_shared<std::ostringstream> ();
          *text << $2.result;
          $$.result = text->str (); }
     | '2' echo
  %attr { Node node;
          std::string *name = node.label ();
          *name = $2.result;
          $$.result = node.name; }
     | '3' echo
  %attr { std::string text = "t";
          Writer writer (text);
          writer.text += $2.result;
          $$.result = text; }
     | '4' echo
  %attr { auto parent = std::make_shared<Node> ();
          auto child = std::make_shared<Node> ();
          parent->adopt (child);
          child->rename ($2.result);
          $$.result = parent->kid->name; }
     | '8' echo
  %attr { auto owner = std::make_shared<Node> ();
          std::weak_ptr<Node> watcher = owner;
          owner->name = $2.result;
          $$.result = watcher.lock ()->name; }
     | '9' echo
  %attr { auto owner = std::make_shared<Node> ();
          Node *plain = owner.get ();
          plain->rename ($2.result);
          std::string text;
          std::function<void (const std::string &)> add;
          add = [&] (const std::string &more) { text += more; };
          add ($2.result);
          $$.result = owner->name + text; }
     | '0' echo
  %attr { std::string text;
          auto bracket = Bracket (text);
          auto same = std::ref (text);
          same.get () += $2.result;
          $$.result = text; }
     | '#' echo
  %attr { size_t length = 0;
          int number = std::stoi ("12" + $2.result, &length);
          $$.result = std::to_string (length);
          (void) number; }
     | '5' echo
  %attr { std::string text;
          Bracket bracket (text);
          text += $2.result;
          $$.result = text; }
     | '6' echo
  %attr { out.emit ($2.result);
          $$.result = "+" + out; }
     | '7' echo
  %attr { std::istringstream words ("a," + $2.result);
          std::string word;
          std::getline (words, word, ',');
          std::getline (words, word);
          $$.result = word; } ;
echo: %empty %attr { $$.result = $$.late; } ;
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
