/* Each attribute looks into a value whose rule is long reduced when it is read.
   See cxx-lifetimes.test.  */
%language "c++"
%define api.value.type variant
%code requires {
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>
using std::string;
class Base { public: virtual ~Base () = default; int n = 7; };
class Entry : public Base { public: string name = "of an entry, and on the heap"; };
struct Sole { Sole () = default; Sole (Sole &&) = default; string name = "o"; };
#ifndef OWNER
# define OWNER std::unique_ptr<Sole>
#endif
/* Its text shows the view.  */
class Token { string own; std::string_view seen;
  public: Token (const string &s) : seen (s) {} char first () const { return seen[0]; } };
using Word = Token;
/* The typedefs hide these, as a header would.  */
typedef struct Quoted { const string &seen; string own; Quoted (const string &s) : seen (s) {} } Quote;
typedef Token token_view;
/* It can be copied, although what it shares cannot.  */
struct Record { string name; std::shared_ptr<Sole> shared; };
/* It is both a container and an optional.  */
struct Maybe : std::vector<int> { Maybe (const string &) : vector (3) {} bool has_value () const; };
inline int guards;
struct Guard { Guard () { guards++; } Guard (Guard &&) { guards++; } ~Guard () { guards--; }
  void note (const string &) {} };
template <class F> std::string_view pick (F, const string &s) { return s; }
}
%code {
inline void fill (std::unique_ptr<Sole> &to) { to.reset (new Sole); }
inline void fill (std::optional<Sole> &to) { to.emplace (); }
static int yylex (void *) { return 0; }
void yy::parser::error (const string &) {}
int main () { return yy::parser ().parse (); }
}
%type <string> word
%type <std::unique_ptr<Entry>> entry
%type <std::shared_ptr<Entry>> shared
%type <OWNER> sole
%syn <string> text: spelt
%type <Record> record
%syn <Token> token: of_value
%syn <Word> token: of_attribute
%syn <token_view> named: of_record
%syn <Quote> quote: quoted
%syn <Maybe> maybe: quoted
%syn <const Base *> base: got twice early
%syn <std::string_view> name: twice late in_place of_record picked guarded
%syn <const string *> member: of_shared
%inh <const Base *> given: echo
%syn <const Base *> echoed: echo
%inh <int> skip: late
%syn <int> alive: guarded
%%
top: of_value of_attribute quoted got twice late early of_shared got in_place
     of_record picked guarded
  %attr { $6.skip = $9.base->n - 7;
          printf ("%c %c %c %d %d%c %c %d %c %d %c %zu %c%c %c %c%d\n", $1.token.first (),
                  $2.token.first (), $3.quote.seen[0], $4.base->n, $5.base->n,
                  $5.name[0], $6.name[0], $7.base->n, (*$8.member)[0], $9.base->n,
                  $10.name[0], $3.maybe.size (), $11.name[0], $11.named.first (),
                  $12.name[0], $13.name[0], $13.alive); } ;
word: %empty { $$ = "words that are too many for a small string"; } ;
spelt: word %attr { $$.text = $1; } ;
entry: %empty { $$.reset (new Entry); } ;
shared: %empty { $$.reset (new Entry); } ;
sole: %empty { fill ($$); } ;
of_value: word %attr { $$.token = Token ($1); } ;
of_attribute: spelt %attr { $$.token = Token ($1.text); } ;
quoted: word %attr { $$.quote = Quote ($1); $$.maybe = Maybe ($1); } ;
got: entry %attr { $$.base = $1.get (); } ;
twice: entry %attr { $$.base = &*$1; $$.name = $1->name; } ;
late: entry %attr { $$.name = $1->name.c_str () + $$.skip; } ;
early: entry echo %attr { $2.given = $1.get (); $$.base = $2.echoed; } ;
in_place: sole %attr { $$.name = $1->name; } ;
echo: %empty %attr { $$.echoed = $$.given; } ;
of_shared: shared %attr { $$.member = &$1->name; } ;
record: %empty { $$.name = "record, with its name on the heap"; } ;
of_record: record word %attr { $$.name = $1.name; $$.named = Token ($2); } ;
picked: %empty %attr { { string t (40, 'p'); $$.name = pick ([] { return 1; }, t); } } ;
guarded: %empty %attr { { { Guard g; auto s = string (40, 'g'); g.note (s); $$.name = s; }
                          $$.alive = guards; } } ;
