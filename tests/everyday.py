"""everyday.py BLOCKS

Each line of BLOCKS is a block of C++ that sets $$.out.  It must print and give
what the same text does as the body of a function, although the attributes of $2
arrive late.  It must do so without a message.  A block may use the chains and
collections of RUNNING, whose last values are then compared too.

Compiling is what takes the time.  So only the default evaluator is sanitized, and
the functions are compiled once, in the program that is not.
"""

import os
import re
import shlex
import subprocess
import sys

TOKEN = '"a token that is too long for a small string"'
LATE = '"a-late-string-that-is-on-the-heap"'
RUNNING = r"\$\$\.(text|code|names|table|notes|seen)\b"

GRAMMAR = """\
%%language "c++"
%%define api.value.type variant
%%define api.token.constructor
%%code requires {
#include "everyday.hh"
}
%%code { static yy::parser::symbol_type yylex ();
        inline void discard (const string *p) { delete p; } }
%%token <std::string> NAME
%%token U X %(tokens)s
%%inh <int> late
%%syn <std::string> out
%%syn <std::string> s: a
%%syn <Names> v: a
%%syn <int> n: a z
%%inh <std::shared_ptr<Scope>> shared { std::make_shared<Scope> () }: t
%%inh <Scope *> plain { &scopes[0] }: t
%%inh <std::reference_wrapper<Scope>> wrapped { std::ref (scopes[1]) }: t
%%inh <std::ostringstream *> log { &output }: t
%%syn <Scope *> made: a
%%chain <string> text { "in" }: u
%%chain <Emitter> code { Emitter () }: u
%%chain <Names> names { Names (1, "m") }: u
%%chain <Map> table { Map () }: u
%%collect <string> notes { "" } { $1 + $2 }: u
%%collect <Map> seen { Map () } { unite ($1, $2) }: u
%%%%
top: U u z %%attr { $2.late = $3.n;
                   show ($2.text, $2.code, $2.names, $2.table, $2.notes, $2.seen);
                   std::cout << '=' << $2.out; } ;
top: t z %%attr { $1.late = $2.n; std::cout << '=' << $1.out; } ;
z: X %%attr { $$.n = 5; } ;
a: X %%attr { $$.n = $$.late; $$.s = $$.late ? %(late)s : "";
             $$.v = Names{ "z", $$.s, "b" }; $$.made = &scopes[2]; } ;
%(rules)s
%%%%
static int which, position;
static yy::parser::symbol_type
yylex ()
{
  static bool needs_u = "%(left_sides)s"[which] == 'u';
  if (needs_u)
    return needs_u = false, yy::parser::make_U ();
  switch (position++)
    {
    case 0: return yy::parser::make_NAME (%(token)s);
    case 1: case 3: return yy::parser::make_X ();
    case 2: return yy::parser::symbol_type (1000 + which);
    }
  return yy::parser::make_YYEOF ();
}
void yy::parser::error (const string &message) { std::cout << message; }
int
main (int count, char **arguments)
{
  const string token = %(token)s, late_s = %(late)s;
  const Names late_v{ "z", late_s, "b" };
  int late_n = 5, &late_late = late_n;
  string result;
  struct
  {
    string text = "in", notes;
    Emitter code;
    Names names{ "m" };
    Map table, seen;
  } own;
  auto given_shared = std::make_shared<Scope> ();
  Scope *given_plain = &scopes[0], *late_made = &scopes[2];
  auto given_wrapped = std::ref (scopes[1]);
  std::ostringstream *given_log = &output;
  which = std::stoi (arguments[1]);
  if (count == 2)
    return yy::parser ().parse ();
  switch (which)
    {
#ifdef WITH_FUNCTIONS
%(cases)s
#endif
    }
  std::cout << '=' << result;
}
"""


def left_side(block):
    return "u" if re.search(RUNNING, block) else "t"


def as_plain_code(block):
    if left_side(block) == "u":
        block = re.sub(RUNNING, r"own.\1", block) + (
            " show (own.text, own.code, own.names, own.table, own.notes, own.seen);")
    return (block.replace("$$.out", "result").replace("$2.", "late_")
            .replace("$$.", "given_").replace("$1", "token"))


def make_grammar(blocks):
    numbered = list(enumerate(blocks))
    return GRAMMAR % {
        "token": TOKEN,
        "late": LATE,
        "tokens": " ".join(f"T{i} {1000 + i}" for i, _ in numbered),
        "left_sides": "".join(map(left_side, blocks)),
        "rules": "\n".join(f"{left_side(block)}: NAME a T{i} %attr {{ {block} }} ;"
                           for i, block in numbered),
        "cases": "\n".join(f"    case {i}: {{ {as_plain_code(block)} }} break;"
                           for i, block in numbered),
    }


def build(evaluator, flags):
    subprocess.run(["ag-bison", "-Werror", f"-Dag.evaluator={evaluator}",
                    "-o", "parser.cc", "parser.yy"], check=True)
    subprocess.run(shlex.split(os.environ["CXX"]) + shlex.split(flags)
                   + ["-std=c++17", "-O0", "-g0", "-o", evaluator, "parser.cc",
                      "-I" + os.path.dirname(sys.argv[1])], check=True)


def run(*command):
    done = subprocess.run(command, capture_output=True)
    return done.returncode, done.stdout, done.stderr


def main():
    with open(sys.argv[1]) as lines:
        blocks = [line.strip() for line in lines if re.match(r"[^#\n]", line)]
    with open("parser.yy", "w") as grammar:
        grammar.write(make_grammar(blocks))
    build("auto", os.environ["SANITIZER_CFLAGS"])
    build("demand", "-DWITH_FUNCTIONS")
    differs = False
    for i, block in enumerate(blocks):
        wanted = run("./demand", str(i), "plain")
        for evaluator in "auto", "demand":
            found = run("./" + evaluator, str(i))
            if found != wanted or wanted[0]:
                print(f"{evaluator}: {block}\n  {found}\n  not {wanted}")
                differs = True
    return differs


sys.exit(main())
