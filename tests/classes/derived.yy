/* Views of the variables of a group, and stores through derived pointers.  */
%language "c++"
%define api.value.type variant
%param { Driver &driver }
%code requires {
#include <iostream>
#include <memory>
#include <string_view>
#include <vector>
using std::string;
struct Node
{
  int line = 0;
  std::vector<std::unique_ptr<Node>> kids;
  Node *adopt () { return kids.emplace_back (new Node).get (); }
};
struct Driver
{
  std::vector<string> errors;
  void report () { errors.push_back ("error"); }
};
}
%code {
static const string word = "a-word-that-is-on-the-heap";
static int yylex (void *, Driver &) { return 0; }
void yy::parser::error (const string &) {}
int main () { Driver driver; return yy::parser (driver).parse (); }
}
%syn <std::string_view> view: quoted constant bound chained paired owned
%syn <const char *> text: paired
%inh <int> late
%syn <int> n: seven checked pointed
%syn <std::unique_ptr<Node>> ast: leaf pointed stored
%%
top: views trees ;
views: quoted constant bound chained paired owned
       %attr { std::cout << $1.view << '\n' << $2.view << '\n' << $3.view << '\n'
                         << $4.view << '\n' << $5.view << '\n' << $5.text << '\n'
                         << $6.view << '\n'; } ;
quoted: %empty %attr { auto same = [] (const string &s) { return s; };
                       string t = same ("");
                       t += word;
                       $$.view = t; } ;
constant: %empty %attr { const string t = word + ""; $$.view = t; } ;
bound: %empty %attr { const string &t = word + ""; $$.view = t; } ;
chained: %empty %attr { auto t{ "<" + word };
                        std::string_view v = t;
                        v.remove_prefix (1);
                        $$.view = v; } ;
paired: %empty %attr { auto [left, right] = std::make_pair (word, word);
                       $$.view = left;
                       $$.text = right.c_str (); } ;
owned: %empty %attr { { auto p = std::make_unique<string> (word); $$.view = *p; } } ;

trees: pointed stored checked seven
       %attr { $1.late = $2.late = $3.late = $4.n;
               int first = $1.ast->kids[0]->line, second = $2.ast->kids[0]->line;
               std::cout << first << second << $1.n << $3.n << '\n'; } ;
pointed: %empty %attr { $$.ast = std::make_unique<Node> ();
                        Node *kid = $$.ast->adopt ();
                        kid->line = $$.late;
                        $$.n = $$.ast->kids[0]->line; } ;
stored: leaf
      | stored '+' %attr { $$.ast = std::move ($1.ast);
                           $$.ast->adopt ()->line = $$.late; } ;
leaf: %empty %attr { $$.ast = std::make_unique<Node> ();
                     $$.ast->adopt ()->line = $$.late; } ;
checked: %empty %attr { if ($$.late > 3) driver.report ();
                        $$.n = (int) driver.errors.size (); } ;
seven: %empty %attr { $$.n = 7; } ;
