/* Each rule of e leaves a closure that gives its word, long after the rule.  */
%language "c++"
%define api.value.type variant
%code requires {
#include <algorithm>
#include <functional>
#include <iostream>
#include <memory>
#include <string>
#include <vector>
using std::string;
using Show = std::function<string ()>;
struct Word { std::string_view text; };
struct Handler { Show show; };
struct Node { string name; std::unique_ptr<Node> kid; };
using NodePtr = std::unique_ptr<Node>;
inline Show wrap (Show f) { return f; }
inline string spell (std::string_view text) { return string (text); }
}
%code { static int yylex (yy::parser::value_type *); }
%token <string> W
%syn <Show> show: e
%syn <string> s: word
%syn <NodePtr> ast: tree
%syn <std::unique_ptr<Node>> root: wrapped
%syn <Node *> leaf: tree wrapped leaf
%%
top: %empty
   | top e ';' %attr { std::cout << $2.show () << '\n'; }
   | top leaf ';' %attr { std::cout << $2.leaf->name << '\n'; } ;
word: W %attr { $$.s = $1; } ;
e: 'a' W %attr { std::string_view w = $2; $$.show = [w] { return string (w); }; }
 | 'b' W %attr { string w = $2; auto f = [&] { return w; }; $$.show = f; }
 | 'c' word %attr { std::string_view w = $2.s; auto v = w; $$.show = [=] { return string (v); }; }
 | 'd' W %attr { string s = $2; std::string_view w = s; $$.show = [w] { return string (w); }; }
 | 'e' W %attr { string s = $2; Word w{ s }; $$.show = [w] { return string (w.text); }; }
 | 'f' W %attr { string s = $2; std::vector<std::string_view> all; all.push_back (s);
                 $$.show = [all] { return string (all[0]); }; }
 | 'g' W %attr { string s = $2; Show f; f = [&] { return s; }; $$.show = f; }
 | 'h' W %attr { string s = $2; std::function<string ()> f = [&] { return s; };
                 auto g = [f] { return f (); }; $$.show = g; }
 | 'i' W %attr { string s = $2; const string *p = &s; $$.show = [p] { return *p; }; }
 | 'j' W %attr { { string s = $2; $$.show = [&s] { return s; }; } }
 | 'k' W %attr { { string s = $2; std::string_view w = s; $$.show = [w] { return string (w); }; } }
 | 'l' W %attr { std::string_view w = $2; $$.show = std::bind (spell, w); }
 | 'm' W %attr { $$.show = [w = std::string_view ($2)] { return string (w); }; }
 | 'n' W %attr { const string &s = $2; $$.show = [&] { return s; }; }
 | 'o' W %attr { string s = $2; std::vector<Show> all; all.push_back ([&] { return s; });
                 $$.show = all[0]; }
 | 'p' W %attr { string s = $2; Handler h{ [&] { return s; } }; $$.show = h.show; }
 | 'q' W %attr { Show f; std::string_view w = $2; f = [w] { return string (w); }; $$.show = f; }
 | 'r' W %attr { string s = $2; std::vector<std::function<string ()>> all;
                 auto f = [&r = s] { return r; }; all.push_back (f); $$.show = all[0]; }
 | 's' W %attr { { Word w{ $2 }; $$.show = [w] { return string (w.text); }; } }
 | 't' W %attr { string s = $2; const char *p = s.c_str (); $$.show = [p] { return string (p); }; }
 | 'u' W %attr { string s = $2; $$.show = wrap ([&] { return s; }); }
 | 'v' W %attr { string s = $2; $$.show = [r = std::cref (s)] { return r.get (); }; }
 | 'w' W %attr { { string s = $2; std::vector<std::string_view> all; all.push_back (s);
                   $$.show = [all] { return string (all[0]); }; } }
 /* A lambda that is only called keeps nothing, so p needs no copy.  */
 | 'x' W %attr { { auto p = std::make_unique<Node> (); std::vector<string> all{ $2 };
                   auto differs = [&] (const string &x) { return x != p->name; };
                   auto found = *std::find_if (all.begin (), all.end (), differs);
                   $$.show = [found] { return found; }; } } ;
/* A pointer to what is owned stays good while the owner changes.  */
leaf: wrapped '.' %attr { $$.leaf = $1.leaf; } ;
wrapped: tree %attr { $$.root = std::make_unique<Node> (); $$.root->kid = std::move ($1.ast);
                      $$.leaf = $1.leaf; } ;
tree: W %attr { $$.ast = NodePtr (new Node{ $1, nullptr }); $$.leaf = $$.ast.get (); }
    | '=' W %attr { $$.ast = std::make_unique<Node> (); $$.ast->name = $2;
                    $$.leaf = $$.ast.get (); }
    | '-' tree %attr { $$.ast = std::make_unique<Node> (); $$.ast->kid = std::move ($2.ast);
                       $$.leaf = $2.leaf; } ;
%%
static int
yylex (yy::parser::value_type *value)
{
  string word;
  if (!(std::cin >> word))
    return 0;
  if (word.size () == 1)
    return word[0];
  value->emplace<string> (word);
  return yy::parser::token::W;
}
void yy::parser::error (const string &message) { std::cout << message; }
int main () { return yy::parser ().parse (); }
