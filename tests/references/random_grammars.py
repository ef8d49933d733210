#!/usr/bin/env python3
"""random_grammars.py FIRST-SEED COUNT: draw grammars with references, parameters and cycles.

Each parser must print what a direct interpreter does, or fail where that does.  It
also repeats an input with each allocation failing in turn.  The first seeds take
the MODES, and later ones any set of FEATURES.
"""
import copy
import random
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "promises"))
from toolchain import CC, CXX, SANITIZERS, STRICT, TREE_EVALUATORS, run  # noqa: E402

MODES = [{"helpers", "push"}, {"classes", "helpers", "fixpoint"}, {"kept", "graft", "fixpoint"}]
FEATURES = ["helpers", "push", "classes", "fixpoint", "kept", "graft"]

# By first letter: the text, and how each member is named.  A "w" only hands on.
RULES = {"0": ("DIGIT %node digit", []),
         "-": ("'-' e %node negation", ["$2"]),
         "+": ("'+' e e %node sum", ["$2", "$3"]),
         "[": ("'[' w", ["$2"]),
         "*": ("'*' e %graft e[made] { yymake_sum ($2.yytree, yymake_digit (9)) }", ["$2", "$made"]),
         "top": ("e", ["$1"])}

GRAMMAR = r"""
%code top {
#include <stdio.h>
#include <string.h>
#include "counted.h"
static const char *input;
static int is_quiet;
#define SAY(...) (void) (is_quiet || printf (__VA_ARGS__))
}
%token DIGIT
%parse-param { long *calls }
@DECLARATIONS
%%
@RULES
w: e ;
%%
@EDITS
int
main (int argc, char **argv)
{
  for (int i = 1; i < argc; i++)
    printf ("=%d\n", session (argv[i]));
  is_quiet = 1;
  int expected = session (argv[1]);
  for (long limit = 0; allowed < 0 && !live; limit++)
    {
      int status = (allowed = limit, session (argv[1]));
      if (status != (allowed < 0 ? 2 : expected))
        printf ("status %d at allocation %ld\n", status, limit);
    }
  return live != 0;
}
"""

IN_C = r"""
%define api.pure full
%code requires { typedef struct { char tag; long n; } value; }
%equal <value> { $1.n == $2.n }
%code {
#define N(Value) (Value).n
static value V (long n) { value v = { 'v', n % 97 }; return v; }
static void yyerror (long *calls, const char *message) { (void) calls; SAY ("!%.4s", message); }
static int
yylex (int *digit)
{
  int c = *input == ' ' ? 0 : *input;
  input += c != 0;
  *digit = c - '0';
  return '0' <= c && c <= '9' ? DIGIT : c;
}
}
"""

IN_CXX = r"""
%language "c++"
%code requires { #include <string>
                 struct value { std::string text; }; }
%equal <value> { $1.text == $2.text }
%code {
using namespace yy;
static long N (const value &v) { return long (v.text.size ()) - 20; }
static value V (long n) { return { std::string (size_t (n % 97 + 20), 'v') }; }
void yy::parser::error (const std::string &message) { SAY ("!%.4s", message.c_str ()); }
static int
yylex (int *digit)
{
  int c = *input == ' ' ? 0 : *input;
  input += c != 0;
  *digit = c - '0';
  return '0' <= c && c <= '9' ? int (parser::token::DIGIT) : c;
}
static int
yyparse (long *calls)
try { return parser (calls).parse (); }
catch (const std::bad_alloc &) { return 2; }
}
"""

PARSING = "static int session (const char *text) { long calls = 0; input = text; return yyparse (&calls); }"

# After the tree come edits: a path of positions, a colon, and what to do there.
EDITING = r"""
static int
edit (yytree *old, char deed)
{
  yytree *fresh = deed == 'w' ? yymake_negation (old) : deed == 'u' ? yytree_child (old, 2)
                                                                    : yymake_digit (deed - '0');
  int status = yytree_replace (old, fresh);
  if (status && deed != 'u' && !yytree_parent (fresh))
    yytree_free (fresh);
  if (!status)
    SAY ("|%ld", N (yyget_e_digest (kept)));
  return status == 2 ? 2 : 0;
}
static int
session (const char *text)
{
  static long calls;
  input = text, kept = NULL;
  int status = yyparse (&calls);
  for (; !status && *input; input += 2)
    {
      yytree *old = kept;
      while (*++input != ':')
        old = yytree_child (old, *input - '0');
      status = edit (old, input[1]);
    }
  yytree_free (kept);
  return status;
}
"""


class Failure(Exception):
    """A cycle, or a null reference."""


class Attribute:
    """Where no reference is followed, one reads only lower ranks, or its own along the tree."""

    def __init__(self, name, rank, kind="syn", is_reference=False, has_parameter=False):
        self.name, self.rank, self.kind = name, rank, kind
        self.is_reference, self.has_parameter = is_reference, has_parameter
        self.type = "yyref" if is_reference else "value"


class Term:
    """C for a long or a yyref, what it means at a node and an argument, and what it names."""

    def __init__(self, text, meaning, *parts, named=()):
        self.text, self.meaning = text, meaning
        self.named = [*named, *(each for part in parts for each in part.named)]


def constant(n):
    return Term(str(n), lambda at, x: n)


def follow(node, name, argument):
    if node is None:
        raise Failure
    return node.get(name, argument)


class Writer:
    """Draws the terms of one equation."""

    def __init__(self, language, head, target):
        self.language, self.rng, self.head, self.target = language, language.rng, head, target
        self.members = list(enumerate(["$$", *RULES[head][1]]))[head == "top":]

    def is_safe(self, a, k):
        if a is self.target and a.kind in ("syn", "inh"):
            return (k == 0) == (a.kind == "inh")
        return a.rank < self.target.rank

    def argument(self, a, depth):
        if not a.has_parameter:
            return Term("", lambda at, x: None)
        term = self.number(depth - 1)
        return Term(f" (V (({term.text}) % 3))", lambda at, x: term.meaning(at, x) % 3, term)

    def read(self, is_reference, depth, is_risky):
        """None if there is nothing to read.  No edit changes what a kept tree has inherited."""
        rng = self.rng
        if self.head == "top" and "kept" in self.language.features:
            return None
        fitting = [a for a in self.language.attributes if a.is_reference == is_reference]
        wrap = "{}" if is_reference else "N ({})"
        if depth > 0 and (is_risky or rng.random() < .45):
            choices = [a for a in fitting if (a.rank >= self.target.rank) == is_risky]
            if not choices:
                return None
            a = rng.choice(choices)
            node, argument = self.reference(depth - 1), self.argument(a, depth)
            if is_risky and rng.random() < .15:
                node = Term("(yyref) 0", lambda at, x: None)
            text = f"$({node.text}).{a.name}{argument.text}"
            if "helpers" in self.language.features and rng.random() < .4:
                text = f"peek_{a.name} ({node.text}{argument.text and ',' + argument.text})"
            return Term(wrap.format(text),
                        lambda at, x: follow(node.meaning(at, x), a.name, argument.meaning(at, x)), node, argument)
        choices = [(a, k, member) for a in fitting for k, member in self.members if self.is_safe(a, k)]
        if not choices:
            return None
        a, k, member = rng.choice(choices)
        name = a.name + "<" * (a.kind == "chain" and not k)
        argument = self.argument(a, depth)
        return Term(wrap.format(f"{member}.{a.name}{argument.text}"),
                    lambda at, x: at.member(k).get(name, argument.meaning(at, x)),
                    argument, named=[] if a.has_parameter else [(k, name)])

    def choice(self, draw, is_reference, depth):
        """A risky read may close a cycle, so it runs seldom."""
        risky = self.read(is_reference, 1, True) if self.rng.random() < self.language.daring else None
        test, yes, no = self.number(depth - 1), risky or draw(depth - 1), draw(depth - 1)
        period = 19 if risky else 2
        return Term(f"(({test.text}) % {period} == {period - 1} ? {yes.text} : {no.text})",
                    lambda at, x: (yes if test.meaning(at, x) % period == period - 1 else no).meaning(at, x),
                    test, yes, no)

    def reference(self, depth):
        roll = self.rng.random()
        if depth > 0 and roll < .25:
            return self.choice(self.reference, True, depth)
        k, member = self.rng.choice([m for m in self.members if self.head != "[" or not m[0]])
        return ((roll < .75 and self.read(True, depth, False))
                or Term(f"{member}.yyref", lambda at, x: at.member(k)))

    def number(self, depth):
        roll = self.rng.random()
        if depth > 0 and roll < .2:
            return self.choice(self.number, False, depth)
        if depth > 0 and roll < .45:
            left, right = self.number(depth - 1), self.number(depth - 1)
            return Term(f"({left.text} * 3 + {right.text})",
                        lambda at, x: left.meaning(at, x) * 3 + right.meaning(at, x), left, right)
        term = self.rng.random() < .8 and self.read(False, depth, False)
        if term:
            return term
        if self.target.has_parameter and self.rng.random() < .7:
            return Term("N (x)", lambda at, x: x)
        return Term("$1", lambda at, x: int(at.tree[0])) if self.head == "0" else constant(self.rng.randrange(9))


class Node:
    def __init__(self, language, tree, parent=None, position=0):
        self.language, self.tree, self.parent, self.position = language, tree, parent, position
        self.head = "0" if tree[0].isdigit() else tree[0]
        subtrees = tree[1:] + [["+", tree[1], ["9"]]] if self.head == "*" else tree[1:]
        self.children = [Node(language, each, self, k + 1) for k, each in enumerate(subtrees)]
        self.known, self.busy = {}, set()

    def member(self, k):
        return self.children[k - 1] if k else self

    def postorder(self):
        for child in self.children:
            yield from child.postorder()
        if self.parent:
            yield self

    def get(self, name, x=None):
        if (name, x) in self.busy:
            raise Failure
        if (name, x) not in self.known:
            self.busy.add((name, x))
            try:
                self.known[name, x] = self.compute(name, x)
            finally:
                self.busy.remove((name, x))
        return self.known[name, x]

    def compute(self, name, x):
        equations = self.language.equations
        at, k = (self, 0) if (self.head, 0, name) in equations else (self.parent, self.position)
        term = equations[at.head, k, name]
        # Without parameters, an equation needs all that it names.
        for member, needed in term.named if x is None else []:
            at.member(member).get(needed)
        result = term.meaning(at, x)
        return result % 97 if isinstance(result, int) else result


class Language:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.features = MODES[seed] if seed < len(MODES) else {f for f in FEATURES if rng.random() < .35}
        self.daring = rng.choice([.3, .6])
        self.heads = [head for head in RULES if head != "*" or "graft" in self.features]
        shapes = [("syn", True, False), ("inh", True, False), ("syn", False, True), ("inh", False, True),
                  ("syn", False, False), ("inh", False, False), (rng.choice(["syn", "inh"]), True, True),
                  ("chain", False, False), ("collect", False, False)]
        shapes = [("syn", False, False), *rng.sample(shapes, rng.randint(4, 7))]
        self.attributes = [Attribute(f"a{i}", i, *shape) for i, shape in enumerate(shapes)]
        self.equations, self.blocks = {}, {head: [] for head in self.heads}
        self.cycles = {}
        for head in self.heads:
            for a in self.attributes:
                getattr(self, "define_" + a.kind)(head, a)
            if head != "top":
                self.define_output(head)

    def write(self, head, member, a, term):
        left = f"{member}.{a.name}{' (x)' * a.has_parameter}"
        right = term.text if a.is_reference else f"V ({term.text})"
        # C++ keeps changes of a parameter in their written order, which these equations are not in.
        with_parameter = "@ = ((void) (*calls + 1), #);" if "classes" in self.features else "@ = (++*calls, #);"
        self.blocks[head].append(self.rng.choice(["@ = #;", with_parameter, f"{{ {a.type} t = #; @ = t; }}"])
                                 .replace("@", left).replace("#", right))

    def define(self, head, k, a, source):
        """By default, it copies from the member SOURCE."""
        if source is not None and self.rng.random() < .45:
            term = Term("", lambda at, x: at.member(source).get(a.name, x))
        else:
            writer = Writer(self, head, a)
            term = writer.reference(2) if a.is_reference else writer.number(2)
            self.write(head, ["$$", *RULES[head][1]][k], a, term)
        self.equations[head, k, a.name] = term

    def define_syn(self, head, a):
        if head != "top":
            self.define(head, 0, a, 1 if len(RULES[head][1]) == 1 else None)

    def define_inh(self, head, a):
        for k in range(len(RULES[head][1])):
            self.define(head, k + 1, a, None if head == "top" else 0)

    def define_chain(self, head, a):
        def before(k):
            return Term("", lambda at, x: at.member(k).get(a.name + "<" * (not k)))

        count = len(RULES[head][1])
        for k in range(count):
            self.equations[head, k + 1, a.name + "<"] = constant(1) if head == "top" else before(k)
        if head == "top":
            self.write(head, "$1", a, constant(1))
        elif count:
            self.equations[head, 0, a.name] = before(count)
        else:
            step = Writer(self, head, a).number(2)
            term = Term(f"N ($$.{a.name}) + {step.text}", lambda at, x: at.get(a.name + "<") + step.meaning(at, x), step)
            self.equations[head, 0, a.name] = term
            self.write(head, "$$", a, term)

    def define_collect(self, head, a):
        if head != "top":
            own = Writer(self, head, a).number(2)
            self.blocks[head].append(f"$$.{a.name} += V ({own.text});")
            self.equations[head, 0, a.name] = Term(
                "", lambda at, x: sum(child.get(a.name) for child in at.children) + own.meaning(at, x), own)

    def define_output(self, head):
        """Each node prints all its attributes; the digest sums up those of a subtree."""
        shown, members = [], RULES[head][1]
        for a in self.attributes:
            read = f"$$.{a.name}{' (V (1))' * a.has_parameter}"
            shown.append(f"N ($({read}).a0)" if a.is_reference else f"N ({read})")
        if "fixpoint" in self.features:
            writer = Writer(self, head, Attribute("", len(self.attributes)))
            self.cycles[head] = bit, p, q, r, s = writer.number(1), *(writer.reference(1) for _ in range(4))
            self.blocks[head] += [
                f"$$.reach = 1L << ({bit.text}) % 20 | $({p.text}).via | $({q.text}).far (0);",
                f"$$.via = $({r.text}).reach & 0x7ffff;",
                f"$$.far (x) = $({s.text}).far ((x + 1) % 3) | (x == 2 ? $$.via << 1 : 0);"]
            shown.append("$$.reach")
        self.blocks[head] += [
            f"$$.digest = V ({' + '.join(shown + [f'2 * N ({m}.digest)' for m in members])});",
            f'{{ long all[] = {{ {", ".join(shown)} }}; for (int i = 0; i < {len(shown)}; i++) SAY ("%ld ", all[i]); }}']

    def grammar(self):
        has = self.features.__contains__
        lines = [IN_CXX if has("classes") else IN_C, "%syn <value> digest: e w"]
        if has("push") and not has("classes"):
            lines.append("%define api.push-pull both")
        if has("kept"):
            lines.append("%code { static yytree *kept; }")
        for a in self.attributes:
            more = " { V (0) } { V (N ($1) + N ($2)) }" if a.kind == "collect" else " (value x)" * a.has_parameter
            lines.append(f"%{a.kind} <{a.type}> {a.name}{more}: e w")
            if a.has_parameter and self.rng.random() < .5:
                lines.append(f"%memo {a.name}")
            if has("helpers"):
                lines.append(f"%remote {a.name}\n%code {{ {a.type} peek_{a.name} (yyref node{', value x' * a.has_parameter})"
                             f" {{ return yyat_{a.name} (node{', x' * a.has_parameter}); }} }}")
        if has("fixpoint"):
            lines.append("%syn <long> reach, via, far (int x): e\n%memo far\n"
                         "%fixpoint reach { 0 } { $1 == $2 }\n%fixpoint far { 0 } { $1 == $2 }")
        rules = [f"{'top' if head == 'top' else 'e'}: {RULES[head][0]}\n  %attr {{ " + "\n    ".join(self.blocks[head])
                 + " }" + " { kept = yykeep ($1.yytree); }" * (head == "top" and has("kept")) + " ;"
                 for head in reversed(self.heads)]
        if not has("kept") and not has("graft"):
            rules = [rule.replace("%node digit", "").replace("%node negation", "").replace("%node sum", "") for rule in rules]
        return (GRAMMAR.replace("@DECLARATIONS", "\n".join(lines)).replace("@RULES", "\n".join(rules))
                .replace("@EDITS", EDITING if has("kept") else PARSING))

    def solve_cycles(self, nodes):
        """The least values of "reach", by plain iteration."""
        terms = {}
        for n in nodes:
            for term in self.cycles[n.head][:4]:
                for member, needed in term.named:
                    n.member(member).get(needed)
            terms[n] = [term.meaning(n, None) for term in self.cycles[n.head]]
        reach, far = dict.fromkeys(nodes, 0), {(n, x): 0 for n in nodes for x in range(3)}
        while True:
            via = {n: reach[terms[n][3]] & 0x7ffff for n in nodes}
            new = ({n: 1 << terms[n][0] % 20 | via[terms[n][1]] | far[terms[n][2], 0] for n in nodes},
                   {(n, x): far[terms[n][4], (x + 1) % 3] | (via[n] << 1 if x == 2 else 0) for n, x in far})
            if new == (reach, far):
                return reach
            reach, far = new

    def evaluate(self, tree):
        """What the effects print and the digest; or None for both."""
        nodes = list(Node(self, ["top", tree]).postorder())
        shown, digests = {n: [] for n in nodes}, {}
        try:
            for n in nodes:
                for a in self.attributes:
                    if a.kind == "chain":
                        n.get(a.name)
                    result = n.get(a.name + "<" * (a.kind == "chain"), 1 if a.has_parameter else None)
                    shown[n].append(result.get("a0") if a.is_reference else result)
            for n, reach in self.solve_cycles(nodes).items() if self.cycles else []:
                shown[n].append(reach)
        except Failure:
            return None, None
        for n in nodes:
            digests[n] = (sum(shown[n]) + 2 * sum(digests[child] for child in n.children)) % 97
        return "".join(f"{value} " for n in nodes for value in shown[n]), digests[nodes[-1]]

    def draw_tree(self, depth):
        if not depth or self.rng.random() < .15:
            return [str(self.rng.randrange(10))]
        head = self.rng.choice(["+", *self.heads[1:-1]])
        return [head, *(self.draw_tree(depth - 1) for _ in range(1 + (head == "+")))]

    def draw_edit(self, tree):
        """Change TREE below its root, and return the command."""
        path = ""
        while len(tree) > 1 and (not path or self.rng.random() < .6):
            k = self.rng.randrange(1, len(tree))
            path, parent, tree = path + str(k + 1) + "1" * (tree[0] == "["), tree, tree[k]
        deed = self.rng.choice("w379" + "uu" * (tree[0] in "+-*"))
        parent[k] = ["-", copy.deepcopy(tree)] if deed == "w" else tree[1] if deed == "u" else [deed]
        return f" {path}:{deed}"

    def draw_session(self, depth):
        """An input, and what it prints; None if the parse fails."""
        tree = self.draw_tree(depth)
        text, (said, _) = spell(tree), self.evaluate(tree)
        if said is None:
            return text, None
        for _ in range(5 if "kept" in self.features and len(tree) > 1 else 0):
            text += self.draw_edit(tree)
            effects, digest = self.evaluate(tree)
            said += "!" if effects is None else f"|{digest}"
        return text, said + "=0"


def spell(tree):
    return tree[0] + "".join(map(spell, tree[1:]))


def try_seed(seed):
    language = Language(seed)
    sessions = [language.draw_session(1 + i % 4) for i in range(40)]
    sessions.sort(key=lambda session: (session[1] is None, abs(len(session[0].split()[0]) - 5)))
    work = Path(tempfile.mkdtemp(prefix=f"references-{seed}-", dir="."))
    grammar = language.grammar()
    (work / "parser.y").write_text(grammar)
    compiler = [*CXX, "-x", "c++", "-std=c++11"] if "classes" in language.features else [*CC, "-std=c99"]
    evaluator = ["auto", *TREE_EVALUATORS][seed % 4]
    run("ag-bison", "-Werror", f"-Dag.evaluator={evaluator}", "-o", "parser.c", "parser.y", cwd=work)
    run(*compiler, *STRICT, *SANITIZERS, "-I", Path(__file__).resolve().parents[1] / "cases" / "trees",
        "-o", "parser", "parser.c", cwd=work)
    lines = run("./parser", *(text for text, _ in sessions), cwd=work).splitlines()
    for (text, said), line in zip(sessions, lines):
        # One input may have both faults, and either may be found first.
        line = line.replace("!circ", "!").replace("!null", "!" if "(yyref) 0" in grammar else "!null")
        is_right = line == said if said else line.endswith("!=1") and line.count("!") == 1
        assert is_right, f"{work}, {evaluator}, {language.features}: {text!r} gives\n{line}\nnot\n{said}"
    assert len(lines) == len(sessions), f"{work}, {evaluator}: {lines[len(sessions):][:3]}"
    return sum(said is None for _, said in sessions)


if __name__ == "__main__":
    first, count = map(int, sys.argv[1:])
    failed = sum(try_seed(each) for each in range(first, first + count))
    # The seeds of the MODES must try both outcomes.  Later ones may happen not to.
    assert first or count < len(MODES) or 0 < failed < 30 * count, f"{failed} inputs have a cycle or a null reference"
