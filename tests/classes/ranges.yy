/* Views of C++20 in a kept tree, where what a rule is given is const.  */
%language "c++"
%code requires {
#include <iostream>
#include <ranges>
#include <span>
#include <vector>
}
%code {
static int yylex (void *) { return 0; }
void yy::parser::error (const std::string &) {}
int main () { return yy::parser ().parse (); }
}
%syn <std::vector<int>> v: list
%inh <int> k: e
%syn <int> n, reversed, spanned, changed: e
%syn <int> size, plus (int s): sum
%%
top: p { yytree_free (yykeep ($1.yytree)); } ;
p: e sum %attr { $1.k = $1.n;
                 std::cout << $1.reversed << ' ' << $1.spanned << ' ' << $1.changed << ' '
                           << $2.size << ' ' << $2.plus (4) << '\n'; } ;
e: list %attr { $$.n = 7;
                auto r = $1.v | std::views::reverse;
                int digits = 0;
                for (int x : r) digits = 10 * digits + x;
                $$.reversed = digits + $$.k;
                std::vector<int> a{ 1, 2 }; std::span s{ a }; s[0] = $$.k; $$.spanned = a[0];
                std::vector<int> b{ 1, 2 }; auto &last = b[1]; last += $$.k;
                std::span<int> t = b; for (int &x : t) x++;
                $$.changed = b[1]; } ;
list: %empty %attr { $$.v = std::vector<int>{ 1, 2, 3 }; } ;
/* A parameter hides a reference, as it does any local.  */
sum: list %attr { const auto &s = $1.v; $$.size = int (s.size ()); $$.plus (s) = s + 1; } ;
