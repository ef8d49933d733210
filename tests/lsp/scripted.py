"""scripted.py [WORD]...: test the language server; only those tests whose name holds a WORD."""

import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from client import PATIENCE, Client, Refusal, covered, frame, offset_of, position, uri

EXAMPLES = Path(os.environ["SOURCE_DIR"], "examples")
SUM = """\
%token NUM "number"
%syn <int> value
%inh <const char *> unit: sum term
%walk emit
%%
top: sum %attr { $1.unit = name ($sum.value); } ;
sum: term
   | sum[left] '+' term %attr { $$.value = $left.value + $3.value; } ;
term: "number" %attr { $$.value = 1; } %walk emit { puts ($$.unit); } ;
"""
HOST = """\
%aspect "parts/depth.ag"
%%
line: sum ;
sum: term | sum '+' { mark (); } term ;
term: 'x' | '(' sum ')' ;
"""
DEPTH = """\
%collect <int> depth { 0 } { larger ($1, $2) }
%%
line: sum %attr { show ($sum.depth); } ;
term: '(' sum ')' %attr { $$.depth = $2.depth + 1; } ;
"""
PLAIN = """\
%{ static int value; %}
%token NUM
%%
expr: NUM | expr '+' expr[right] { $$ = $1 + $right; } | '(' inner ')' { $$ = $inner; } ;
inner: expr ;
%%
int yylex (void) { return NUM; /* NUM */ }
"""


def same(found, wanted):
    assert found == wanted, f"\n found: {found!r}\nwanted: {wanted!r}"


def save(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_bytes(text.encode())


def refused(action, *arguments, **named):
    try:
        result = action(*arguments, **named)
    except Refusal as error:
        return error.args
    raise AssertionError(f"not refused: {result}")


def marks(c, name, found):
    return [(covered(c.text(uri(name)), one["range"]), one["message"].split("\n")[0])
            for one in found]


def labels(c, name, marked):
    return [item["label"] for item in c.ask("completion", name, marked)]


def renamed(c, name, marked, new):
    return c.edited(c.ask("rename", name, marked, newName=new))


def cures(c, name):
    return [(action["title"], c.edited(action["edit"])[uri(name)])
            for action in c.ask_all("codeAction", name, context={"diagnostics": []})]


def hints(c, name):
    text = c.texts[uri(name)]
    return [(text[:offset_of(text, hint["position"])].split()[-1], hint["label"])
            for hint in c.ask_all("inlayHint", name)]


# Diagnostics.

def test_our_errors_and_their_cures():
    save("g.y", "what is saved does not count")
    with Client() as c:
        c.open("g.y", SUM)
        same(c.diagnostics("g.y"), [])
        c.replace("g.y", "$3.value", "$3.valeu")
        [error] = c.diagnostics("g.y")
        same((covered(c.text(uri("g.y")), error["range"]), error["severity"], error["source"],
              error["message"]),
             ("valeu", 1, "ag-bison", "term has no attribute 'valeu'\ndid you mean 'value'?"))
        same(cures(c, "g.y"), [("Replace 'valeu' with 'value'", SUM)])
        c.replace("g.y", "valeu", "value")
        same(cures(c, "g.y"), [])
        same(c.diagnostics("g.y"), [])
    same(os.listdir(), ["g.y"])


def test_cures_that_exclude_each_other_are_two_actions():
    text = ("%chain <int> n: a\n%inh <int> n: b mid\n%%\ntop: mid %attr { $1.n = 0; } ;\n"
            "mid: a b ;\na: 'a' ;\nb: 'b' %attr { f ($$.n); } ;\n")
    with Client() as c:
        c.open("g.y", text)
        [warning] = c.diagnostics("g.y")
        same((warning["severity"], warning["code"]), (2, "-Wother"))
        same([new for _, new in cures(c, "g.y")],
             [text.replace("a b ;", f"a b %attr {{ $2.n = {value}; }} ;")
              for value in ("$$.n", "$1.n")])


def test_a_cycle_has_its_notes():
    text = SUM.replace("$$.value = 1;", "$$.value = *$$.unit;")
    with Client() as c, Client(capabilities={}) as simple:
        c.open("g.y", text)
        simple.open("g.y", text)
        [error] = c.diagnostics("g.y")
        assert re.match(r"circular definition.*\n  shortest input", error["message"]), error
        assert "g.y:9:$$.value = *$$.unit;" in c.show(
            note["location"] for note in error["relatedInformation"]), error
        [error] = simple.diagnostics("g.y")
        assert "\ng.y:9: $$.value depends on $$.unit" in error["message"], error


def test_conflicts_stand_at_their_rules():
    with Client() as c:
        for name, text in ("plain.y", PLAIN), ("with.y", "%syn <int> v\n" + PLAIN):
            c.open(name, text)
            [warning] = c.diagnostics(name, bool)
            same((covered(text, warning["range"]), warning["source"], warning["code"],
                  warning["message"]),
                 ("expr '+' expr[right] { $$ = $1 + $right; }", "bison", "-Wconflicts-sr",
                  "1 shift/reduce conflict\n"
                  "expr: expr '+' expr loses to a shift on '+', first in state 9"))
        c.open("both.y", "%expect 0\n%%\ns: a | b | e;\na: 'x';\nb: 'x';\ne: 'e' | e e;\n")
        same([(one["severity"], one["range"]["start"]["line"] + 1)
              for one in c.diagnostics("both.y", bool)], [(1, 6), (1, 5), (2, 5)])


def test_conflicts_in_unusual_grammars():
    rules = '%token LE "≤" ODD "\x01"\n%%\nidle: idle \'i\';\ne: \'x\' { f (); } \'y\' | e LE e;\n'
    with Client("-Wno-other") as c:
        for head in "", "%glr-parser", '%language "java"', "%syn <int> v", "%expect 0":
            c.open("g.y", f"%start e {head}\n{rules}")
            [found] = c.diagnostics("g.y", bool)
            same((head, found["message"].split("\n")[1].split(", first")[0]),
                 (head, 'e: e LE e loses to a shift on "≤"'))
        c.open("g.y", "%%\ns: a 'x' | b 'x' | 'x';\na: %empty;\nb: %empty;\n")
        same([(one["code"], one["range"]["start"]["line"] + 1)
              for one in c.diagnostics("g.y", bool)],
             [("-Wconflicts-sr", 3), ("-Wconflicts-rr", 4)])


def test_bisons_errors_and_their_cures():
    text = "%pure-parser\n%token NUMBER\n%%\ns: /* é😀 */\tNUMBRE ;\n"
    with Client("-Wdeprecated") as c:
        c.open("é \"x\".y", text)
        same([mark for mark, _ in marks(c, "é \"x\".y", c.diagnostics("é \"x\".y", bool))],
             ["%pure-parser", "NUMBRE"])
        same([new for _, new in cures(c, "é \"x\".y")],
             [text.replace("%pure-parser", "%define api.pure"), text.replace("BRE", "BER")])
        c.open("lines.y", '%%\n#line 70 "made.m4"\ns: a\n | lost ;\na: %empty;\n')
        same(marks(c, "lines.y", c.diagnostics("lines.y", bool))[0][0], "lost")
        c.open("skeleton.y", "%define api.nonsense\n%%\ns: %empty;\n")
        same(marks(c, "skeleton.y", c.diagnostics("skeleton.y", bool)),
             [("%define api.nonsense", "%define variable 'api.nonsense' is not used")])


def test_a_check_writes_nothing_and_runs_no_skeleton_of_the_user():
    save("own.m4", f"m4_syscmd([touch {Path('ran').absolute()}])")
    with Client() as c:
        c.open("g.y", f'%skeleton "{Path("own.m4").absolute()}" %verbose %header "g.h"\n'
                      f'%output "{Path("g.c").absolute()}"\n%%\ns: %empty | s s;\n')
        assert "conflict" in c.diagnostics("g.y", bool)[0]["message"]
    same(os.listdir(), ["own.m4"])


def test_what_lalr1_cc_cannot_do():
    text = (EXAMPLES.parent / "tests/diagnostics/reading/variant-destructor.y").read_text()
    with Client() as c:
        c.open("g.yy", text)
        same(marks(c, "g.yy", c.diagnostics("g.yy", bool)),
             [("$1", "this variant is read after its %destructor has run")])
        c.replace("g.yy", "%inh", "%start line name\n%inh")
        same(marks(c, "g.yy", c.diagnostics("g.yy", bool))[0],
             ("name", "lalr1.cc has no way to parse from a second start symbol"))


def test_the_examples_have_no_diagnostics():
    shutil.copytree(EXAMPLES, "examples")
    with Client() as c:
        for name in "automake/numbers.ag", "compiler/for.ag", "compiler/parser.y", "cxx/parser.yy":
            c.open("examples/" + name)
            same(c.diagnostics("examples/" + name), [])
        assert "tree, visit" in c.hover("examples/compiler/parser.y", "$$.^type")
        same([one for one in c.published.values() if one["diagnostics"]], [])


def test_a_slow_bison_holds_nothing_up():
    """This bison never ends, so any answer at all shows that."""
    save("slow", f'#!/bin/sh\n[ "$1" != --version ] || exec {shutil.which("bison")} "$1"\n'
                 f'echo $$ >>{Path("pids").absolute()}\nexec sleep 1000\n')
    os.chmod("slow", 0o755)
    os.mkdir("scratch")
    with Client(BISON="./slow", TMPDIR=str(Path("scratch").absolute())) as c:
        c.open("g.y", SUM)
        while not Path("pids").exists() or not Path("pids").read_text():
            time.sleep(0.01)
        assert "%inh <const char *> unit" in c.ask("hover", "g.y", "$1.^unit")["contents"]["value"]
        same(labels(c, "g.y", "$3.^"), ["value", "unit"])
        c.replace("g.y", "$$.value = 1;", "$$.value = *$$.unit;")
        assert "circular" in c.diagnostics("g.y")[0]["message"]
    same(os.listdir("scratch"), [])
    for pid in Path("pids").read_text().split():
        deadline = time.monotonic() + PATIENCE
        while "sleep 1000" in subprocess.run(["ps", "-o", "args=", "-p", pid], text=True,
                                             capture_output=True).stdout:
            assert time.monotonic() < deadline
            time.sleep(0.01)


# Questions.

def test_hover():
    with Client() as c:
        c.open("g.y", SUM)
        same(c.hover("g.y", "$3.va^lue"),
             "```yacc\n%syn <int> value: sum term\n```\nIt is synthesized.\n\n"
             "- `term.value`: stack: it is known at the reduction")
        same(c.hover("g.y", "puts ($$.^unit").split("\n")[-1],
             "- `term.unit`: tree, visit 1: it needs sum.unit, which is in the tree, in sum: term; "
             "the root cause is that sum.unit needs \\$1.value, which comes later, in top: sum")
        assert "- `sum.value`, `term.value`: stack" in c.hover("g.y", "<int> ^value")
        for marked in "+ $^3.value", "'+' ^term":
            same(c.hover("g.y", marked),
                 "```yacc\n%nterm term\n%syn <int> value\n%inh <const char *> unit\n```")
        same(c.hover("g.y", 'term: "^number"'), '```yacc\n%token NUM "number"\n```')
        assert "%walk emit\n" in c.hover("g.y", "%walk ^emit {")
        same(c.ask("hover", "g.y", "p^uts"), None)
        c.replace("g.y", "name ($sum.value)", '"m"')
        c.replace("g.y", "%walk emit { puts", "{ puts")
        assert c.hover("g.y", "puts ($$.^unit").endswith("stack: it is known from the left")
        c.replace("g.y", "$3.value", "$4.value")
        assert c.hover("g.y", "$1.^unit").endswith("not known while the grammar has errors.")


def test_definitions_and_references():
    with Client() as c:
        c.open("g.y", SUM)
        for marked, wanted in [("$3.^value", "g.y:2:value"), ("$^3.value", "g.y:9:term"),
                               ("$su^m.value", "g.y:7:sum"), ("$^left", "g.y:8:left"),
                               ('term: "^number', "g.y:1:NUM"), ("%walk ^emit {", "g.y:4:emit"),
                               ("sum term^", "g.y:9:term")]:
            same(c.show(c.ask("definition", "g.y", marked)), [wanted])
        same(c.show(c.ask("references", "g.y", "^sum: term", context={"includeDeclaration": False})),
             ["g.y:3:sum", "g.y:6:sum", "g.y:6:sum", "g.y:8:sum"])
        same(c.show(c.ask("references", "g.y", "$1.^unit", context={"includeDeclaration": True})),
             ["g.y:3:unit", "g.y:6:unit", "g.y:9:unit"])
        same(len(c.ask("documentHighlight", "g.y", "%token ^NUM")), 3)
        c.open("twice.y", "%syn <int> v: a\n%syn <int> v: b\n%%\na: b %attr { $$.v = $1.v; } ;\n"
                          "b: %empty %attr { $$.v = 0; } ;\n")
        same(c.show(c.ask("definition", "twice.y", "$1.^v")), ["twice.y:2:v"])


def test_completion():
    with Client() as c:
        c.open("g.y", SUM)
        same(c.ask("completion", "g.y", "$3.va^lue")[1],
             {"label": "unit", "kind": 5, "detail": "%inh <const char *> unit"})
        same(labels(c, "g.y", "+ $^3"), ["sum", "left", "term"])
        same(labels(c, "g.y", "'+' te^rm"), ["NUM", "top", "sum", "term"])
        same(labels(c, "g.y", "pu^ts"), [])
        same(labels(c, "g.y", "%walk em^it {"), ["emit"])
        c.replace("g.y", "%walk emit { puts ($$.unit); } ;", "%walk ")
        same(labels(c, "g.y", "1; } %walk ^"), ["emit"])
        c.open("g.y", SUM)
        whole = "%attr { $$.value = $left.value + $3.value; } ;"
        for typed, wanted in [("%attr { $$.value = $3.^ } ;", ["value", "unit"]),
                              ("%attr { if (f ($left.^", ["value", "unit"]),
                              ("%attr { if (x) { $3.u^ // soon", ["value", "unit"]),
                              ("{ show ($3.^); } ;", ["value", "unit"]),
                              ("%attr { $2.^ } ;", []), ("%attr { $9.^ } ;", []),
                              ("%attr { point.^ } ;", [])]:
            c.open("g.y", SUM.replace(whole, typed.replace("^", "")))
            same((typed, labels(c, "g.y", typed)), (typed, wanted))
        c.open("g.y", "%syn <int> fresh\n%%\ns: 'x' %attr { $$.")
        same(labels(c, "g.y", "$$.^"), ["fresh"])


def test_outline():
    with Client() as c, Client(capabilities={}) as simple:
        c.open("g.y", SUM)
        outline = c.ask("documentSymbol", "g.y")
        same([(one["name"], one["detail"]) for one in outline],
             [("NUM", "%token"), ("value", "%syn <int>"), ("unit", "%inh <const char *>"),
              ("emit", "%walk"), ("top", "1 rule"), ("sum", "2 rules"), ("term", "1 rule")])
        same([covered(SUM, one["selectionRange"]) for one in outline], [o["name"] for o in outline])
        same(covered(SUM, outline[5]["range"]).count("\n"), 1)
        simple.open("g.y", PLAIN)
        same(simple.show(one["location"] for one in simple.ask("documentSymbol", "g.y"))[2],
             "g.y:5:inner: expr")


def test_hints():
    with Client() as c:
        c.open("g.y", SUM)
        same(hints(c, "g.y"), [("value", ": sum term"),
                               ("term", "$$.value = $1.value; $1.unit = $$.unit;"),
                               ("}", "$1.unit = $$.unit; $3.unit = $$.unit;")])
        line = {"start": {"line": 6, "character": 0}, "end": {"line": 7, "character": 0}}
        same(len(c.ask("inlayHint", "g.y", range=line)), 1)
        c.replace("g.y", "+ $3.value", "+ $3.valeu")
        same([label for _, label in hints(c, "g.y")][:2],
             [": sum term", "$$.value = $1.value; $1.unit = $$.unit;"])


# Renaming.

def test_rename():
    with Client() as c:
        c.open("g.y", SUM)
        for marked, old, new in [("$3.^value", "value", "total"), ("^term:", "term", "t"),
                                 ("$^sum.value", "sum", "expr"), ("[^left]", "left", "l"),
                                 ("%walk ^emit", "emit", "out"), ("^NUM", "NUM", "INT")]:
            same(renamed(c, "g.y", marked, new), {uri("g.y"): SUM.replace(old, new)})
        same(renamed(c, "g.y", "^sum:", "a-b")[uri("g.y")],
             SUM.replace("$sum", "$[a-b]").replace("sum", "a-b"))
        same(covered(SUM, c.ask("prepareRename", "g.y", "$3.val^ue")), "value")


def test_rename_leaves_what_only_looks_alike():
    text = ('%union { struct p { int v; } p; } %token <p> P\n%syn <int> v: s\n%%\n'
            's: P %attr { int v = $1.v; /* $$.v */ $$.v = v + f ("$$.v", ($1).v); } ;\n')
    with Client(capabilities={}) as c:
        c.open("g.y", text)
        same(renamed(c, "g.y", "<int> ^v", "w")[uri("g.y")],
             text.replace("<int> v", "<int> w").replace("$$.v =", "$$.w ="))


def test_rename_follows_names_into_c():
    tree = ("%define api.token.prefix {T_}\n%token NUM\n%syn <int> v\n%%\n"
            "top: e { kept = yykeep ($1.yytree); } ;\ne: NUM %attr { $$.v = 1; } ;\n%%\n"
            "int f (int NUM) { return T_NUM + YYSYMBOL_NUM + YYSYMBOL_e + yyget_e_v (kept); }\n")
    cxx = ('%language "c++"\n%token PLUS\n%%\ns: PLUS { f (Op::PLUS); } ;\n%%\n'
           "auto a = parser::token::PLUS; auto b = parser::make_PLUS ();\n")
    with Client() as c:
        c.open("plain.y", PLAIN)
        same(renamed(c, "plain.y", "%token ^NUM", "INT")[uri("plain.y")],
             PLAIN.replace("NUM", "INT").replace("/* INT", "/* NUM"))
        assert "NUM in the scanner" in c.receive_until("window/showMessage")["message"]
        same(renamed(c, "plain.y", "^inner:", "nested")[uri("plain.y")],
             PLAIN.replace("inner", "nested"))
        c.open("tree.y", tree)
        for marked, new, wanted in [
                ("%token ^NUM", "N", "(int NUM) { return T_N + YYSYMBOL_N + YYSYMBOL_e + yyget_e_v"),
                ("top: ^e", "x", "T_NUM + YYSYMBOL_NUM + YYSYMBOL_x + yyget_x_v (kept)"),
                ("$$.^v", "w", "T_NUM + YYSYMBOL_NUM + YYSYMBOL_e + yyget_e_w (kept)")]:
            assert wanted in renamed(c, "tree.y", marked, new)[uri("tree.y")], wanted
        c.open("g.yy", cxx)
        same(renamed(c, "g.yy", "s: ^PLUS", "ADD")[uri("g.yy")],
             cxx.replace("PLUS", "ADD").replace("Op::ADD", "Op::PLUS"))


def test_rename_refuses_what_would_do_harm():
    captures = ("%union { struct p { int x; } p; } %type <p> s\n%syn <int> v: s\n%%\n"
                "top: s %attr { int n = $1.x + $1.v; } { use ($n); } ;\n"
                "s: 'x' { $$ = origin; } %attr { $$.v = 1; } ;\n")
    with Client() as c:
        for text, marked, new, why in [
                (SUM, "$3.^value", "unit", "is in use"), (SUM, "^term:", "sum", "is in use"),
                (SUM, "^term:", "NUM", "is in use"), (SUM, "^term:", "error", "bison's own"),
                (SUM, "$3.^value", "a.b", "not spelt"), (SUM, "^term:", "", "not spelt"),
                (SUM, "^term:", "a b", "not spelt"), (SUM, "^term:", "9a", "not spelt"),
                (SUM, "^term:", "left", "clash"), (SUM, "[^left]", "term", "clash"),
                (SUM, "$3.^value", "yytree", "clash"), (SUM, "^'+'", "PLUS", "no name"),
                (SUM, 'term: "^number"', "N", "no name"), (SUM, "^puts", "print", "no name"),
                (SUM.replace("$3.value; }", "$3.value;"), "<int> ^value", "v", "has errors"),
                (captures, "$$.^v", "x", "clash"), (captures, "top: ^s", "n", "clash"),
                (PLAIN, "%token ^NUM", "value", "clash"), (PLAIN, "%token ^NUM", "if", "in C"),
                (PLAIN, "%token ^NUM", "a.b", "C can spell"),
                (PLAIN, "%token ^NUM", "YYEMPTY", "belong to the parser"),
                (PLAIN + "int g (void) { return t.NUM; }", "%token ^NUM", "N", "may or may not"),
                ('%language "c++" %token n\n%%\ns: n { ast::make_n (); } ;', "s: ^n", "m", "may or"),
                ("%union { int NUM; } %token <NUM> N NUM\n%%\ns: NUM;", "s: ^NUM", "X", "may or"),
                ("%define api.value.type union %type <int> s\n%%\ns: %empty;\n%%\n"
                 "int f (YYSTYPE v) { return v.s; }", "^s:", "t", "may or may not"),
                (PLAIN.replace("$1 +", "$1.NUM +"), "%token ^NUM", "N", "may or may not"),
                (PLAIN.replace("$inner; }", "$inner;"), "^inner:", "x", "has errors")]:
            c.open("g.y", text)
            code, words = refused(c.ask, "rename", "g.y", marked, newName=new)
            assert code == -32803 and why in words, (marked, new, words)


def test_rename_goes_by_the_settings_and_not_by_comments():
    with Client() as c:
        for text in ["%define api.token.prefix { T_ }\n%token NUM\n%%\ns: NUM { f (T_NUM); } ;\n",
                     "%token NUM // no tag is <NUM>\n%%\ns: NUM { f (NUM); } ;\n"]:
            c.open("g.y", text)
            same(renamed(c, "g.y", "s: ^NUM", "INT")[uri("g.y")],
                 text.replace("NUM", "INT").replace("<INT>", "<NUM>"))


def test_rename_refuses_a_name_that_c_cannot_declare():
    rules = "%{\n#define DEPTH 3\n%}\n%token <int> N\n%type <int> e\n%%\ns: e;\ne: N;\n"
    union = "%define api.value.type union\n" + rules
    cxx = '%language "c++"\n'
    variant = cxx + "%define api.value.type variant\n" + rules
    with Client() as c:
        for text, marked, new, why in [
                (union, "s: ^e", "float", "in C"), (union, "s: ^e", "errno", "in C"),
                (union, "s: ^e", "_Bool", "compiler"), (union, "s: ^e", "DEPTH", "clash"),
                (union, "s: ^e", "YYEMPTY", "parser"), (union, "e: ^N", "INT_MAX", "in C"),
                (cxx + union, "s: ^e", "class", "in C++"), (variant, "e: ^N", "new", "in C++"),
                ("%define api.token.prefix {E}\n" + rules, "e: ^N", "OF", "'EOF'")]:
            c.open("g.y", text)
            words = refused(c.ask, "rename", "g.y", marked, newName=new)[1]
            assert why in words, (new, words)
        for text, new in [(union, "class"), (variant, "float"), (rules, "float")]:
            c.open("g.y", text)
            assert f"s: {new};" in renamed(c, "g.y", "s: ^e", new)[uri("g.y")]


def test_rename_refuses_a_name_that_may_be_pasted():
    grammar = "%{{\n#define {}\n%}}\n%token TOK_IF NUM\n%%\ns: TOK_IF NUM;\n%%\nint n = {};\n"
    with Client() as c:
        for macro, use in [("KW(x) TOK_##x", "KW (IF)"), ("KW(x) x ## \\\n _IF", "KW (TOK)"),
                           ("KW(a, b) a##b", "KW (TOK_, IF)"), ("KW(x) on_##x", "KW (TOK_IF)")]:
            text = grammar.format(macro, use)
            c.open("g.y", text)
            words = refused(c.ask, "rename", "g.y", "s: ^TOK_IF", newName="TOK_WHEN")[1]
            assert "'KW' at g.y:2 pastes names" in words, (macro, words)
            same(renamed(c, "g.y", "%token TOK_IF ^NUM", "N")[uri("g.y")], text.replace("NUM", "N"))


def test_rename_refuses_what_may_damage_c():
    grammar = "%{{\n{}\n%}}\n%define api.prefix {{calc}}\n%token MAX N\n%%\ns: MAX N;\n%%\n{};\n"
    quote = "#define Q(x) \\\n { #x, x }"
    with Client() as c:
        for macros, use, new, why in [
                (quote, "Q (MAX)", "TOP", "'MAX' at g.y:10 is an argument of 'Q'"),
                ("#define R(x) Q (x)\n" + quote, "R ((1, MAX))", "TOP", "argument of 'R'"),
                ("", "MAX (1, 2)", "TOP", "'MAX' at g.y:9 is followed by '('"),
                ("", "", "calcparse", "prefix"), ("", "", "CALCEOF", "prefix")]:
            c.open("g.y", grammar.format(macros, use))
            words = refused(c.ask, "rename", "g.y", "s: ^MAX", newName=new)[1]
            assert why in words, words
        text = grammar.format("#define ID(x) x\n" + quote, "Q (N), ID (MAX)")
        c.open("g.y", text)
        same(renamed(c, "g.y", "s: ^MAX", "CALC_TOP")[uri("g.y")], text.replace("MAX", "CALC_TOP"))


def test_renaming_keeps_the_compiler_the_same():
    def report(text):
        save("g.y", text)
        found = json.loads(subprocess.run(["ag-bison", "--check=json", "g.y"], check=True,
                                          capture_output=True).stdout)
        return found["class"], len(found["defaults"]), [a["method"] for a in found["attributes"]]

    text = (EXAMPLES / "compiler/parser.y").read_text()
    before = report(text)
    with Client() as c:
        c.open("g.y", text)
        names = [one["name"] for one in c.ask("documentSymbol", "g.y") if one["kind"] != 14]
        chosen = sorted(set(names))[::4]
        for name in chosen:
            entry = next(one for one in c.ask("documentSymbol", "g.y") if one["name"] == name)
            text = c.edited(c.ask("rename", "g.y", position=entry["selectionRange"]["start"],
                                  newName=name + "_2"))[uri("g.y")]
            c.open("g.y", text)
        same([one["name"] for one in c.ask("documentSymbol", "g.y") if one["kind"] != 14],
             [name + "_2" * (name in chosen) for name in names])
    same(report(text), before)


# Aspects.

def test_an_aspect_is_served_through_its_grammar():
    save("src/host.y", HOST.replace("parts", "../parts"))
    save("parts/depth.ag", "\ufeff" + DEPTH)
    name = "parts/depth.ag"
    with Client() as c:
        c.open(name)
        same(c.diagnostics(name), [])
        same(c.show(c.ask("definition", name, "'(' ^sum")), ["host.y:4:sum"])
        assert "stack" in c.hover(name, "$2.^depth")
        same(labels(c, name, "$2.^"), ["depth"])
        same(hints(c, name), [("}", ": sum term")])
        c.replace(name, "'(' sum", "'[' sum")
        [error] = c.diagnostics(name)
        same(c.show([error["relatedInformation"][0]["location"]]), ["host.y:5:'(' sum ')'"])

        c.open("src/host.y")
        c.close(name)
        c.diagnostics(name, lambda found: not found)
        same(c.show(c.ask("definition", "src/host.y", '"../^parts')), ["depth.ag:1:"])
        same(renamed(c, "src/host.y", "^sum:", "all"),
             {uri("src/host.y"): c.text(uri("src/host.y")).replace("sum", "all"),
              uri(name): DEPTH.replace("sum", "all")})
        c.replace("src/host.y", "'(' sum ')'", "'(' sum")
        same(marks(c, name, c.diagnostics(name, bool))[0][1], "the grammar has no such rule for term")
        c.close("src/host.y")
        c.diagnostics(name, lambda found: not found)


def test_an_aspect_of_no_grammar_or_of_two():
    name = "parts/depth.ag"
    save(name, DEPTH)
    with Client() as c:
        c.open(name)
        same(c.diagnostics(name), [])
        same([one["name"] for one in c.ask("documentSymbol", name)], ["depth", "line", "term"])
        assert "No grammar" in c.hover(name, "$2.^depth")
        assert "no grammar" in refused(c.ask, "rename", name, "$2.^depth", newName="d")[1]
        c.open("new.y", HOST.replace("%aspect", "// %aspect"))
        c.replace("new.y", "// ", "")
        same(renamed(c, name, "$2.^depth", "d"), {uri(name): DEPTH.replace("depth", "d")})
        save("other.y", HOST)
        assert "also an aspect of" in refused(c.ask, "rename", name, "'(' ^sum", newName="s")[1]
        c.open("other.y")
        c.replace(name, "$2.depth", "$7.depth")
        c.diagnostics("new.y"), c.diagnostics("other.y")
        same(len(c.diagnostics(name, bool)), 1)


def test_saving_rereads_the_files_that_are_not_open():
    with Client() as c:
        c.open("host.y", HOST)
        assert "cannot open" in c.diagnostics("host.y")[0]["message"]
        save("parts/depth.ag", DEPTH)
        c.notify("textDocument/didSave", textDocument={"uri": uri("host.y")})
        c.diagnostics("host.y", lambda found: not found)


def test_answers_follow_the_files_that_are_not_open():
    def uses():
        return c.show(c.ask("references", "host.y", "^line: sum"))
    with Client() as c:
        c.open("host.y", HOST)
        same(uses(), ["host.y:3:line"])
        save("parts/depth.ag", DEPTH)
        same(uses(), ["host.y:3:line", "depth.ag:3:line"])
        save("parts/depth.ag", "\n" + DEPTH[:-1])
        same(uses(), ["host.y:3:line", "depth.ag:4:line"])
        os.remove("parts/depth.ag")
        same(uses(), ["host.y:3:line"])


def test_an_aspect_that_is_no_file_holds_nothing_up():
    os.mkfifo("pipe.ag")
    with Client() as c:
        c.open("g.y", '%aspect "pipe.ag" %aspect "g.y"\n%%\ns: %empty;\n')
        same([mark for mark, _ in marks(c, "g.y", c.diagnostics("g.y"))], ['"pipe.ag"', '"g.y"'])


def test_rules_that_an_aspect_adds():
    more = ("%token MINUS\n%%\n%extend sum: sum MINUS term { mark ($term.depth); } | sum sum ;\n"
            "%extend term: '[' list ']' ;\n%extend list: term ;\n"
            "term: '(' sum ')' %override { $$.depth = $sum.depth + 2; } ;\n"
            "line: sum %attr { show (0); } ;\n")
    save("parts/depth.ag", DEPTH)
    save("more.ag", more)
    save("host.y", HOST.replace("%%", '%aspect "more.ag"\n%%'))
    with Client() as c:
        c.open("more.ag")
        same([mark for mark, _ in marks(c, "more.ag", c.diagnostics("more.ag", bool))], ["sum sum"])
        same(c.show(c.ask("definition", "more.ag", "MINUS ^term")),
             ["host.y:6:term", "more.ag:4:term"])
        same(c.show(c.ask("definition", "more.ag", "sum ^MINUS")), ["more.ag:1:MINUS"])
        assert ("term", "$$.depth = $1.depth;") in hints(c, "more.ag")
        for marked, old in ("MINUS ^term", "term"), ("$$.^depth", "depth"), ("^list:", "list"):
            same(renamed(c, "more.ag", marked, "new")[uri("more.ag")], more.replace(old, "new"))
        c.replace("more.ag", "sum sum", "sum '*' term { $$ = $9; }")
        same(marks(c, "more.ag", c.diagnostics("more.ag", bool))[0][0], "$9")


def test_references_and_parameters():
    text = ("%syn <yyref> decl: use\n%syn <int> size, find (int size, const char *item): item\n"
            "%remote size, find\n%memo find\n%%\n"
            "top: item use %attr { show ($(pick ($item.yyref, $use.decl)).size, $1.find (1, 0)); } ;\n"
            "item: 'i' %attr { $$.size = 1; $$.find (size, item) = size + *item; } ;\n"
            "use: 'u' %attr { $$.decl = 0; } ;\n%%\n"
            "int f (yyref n) { return yyat_size (n) + yyat_find (n, 0, 0); }\n")

    def changed(*pairs):
        new = text
        for before, after in pairs:
            assert before in new, before
            new = new.replace(before, after)
        return {uri("g.y"): new}

    with Client() as c:
        c.open("g.y", text)
        same(c.diagnostics("g.y"), [])
        same(c.show(c.ask("definition", "g.y", ").^size")), ["g.y:2:size"])
        same(c.show(c.ask("references", "g.y", "%memo ^find", context={})),
             [f"g.y:{line}:find" for line in (2, 3, 4, 6, 7)])
        assert "%syn <int> find (int size, const char *item): item" in c.hover("g.y", "$1.^find")
        assert "`item.find`: on demand: it has parameters" in c.hover("g.y", "$1.^find")
        assert "%syn <int> size: item" in c.hover("g.y", ").^size")
        same(labels(c, "g.y", ").^size"), ["decl", "size", "find"])
        same([one["name"] for one in c.ask("documentSymbol", "g.y")][:4],
             ["decl", "size", "find", "top"])
        same(renamed(c, "g.y", ").^size", "n"),
             changed((".size", ".n"), ("> size", "> n"), ("e size", "e n"), ("at_size", "at_n")))
        same(renamed(c, "g.y", "%memo ^find", "get"), changed(("find", "get")))
        same(renamed(c, "g.y", "$^item.yyref", "x"),
             changed(("$item", "$x"), (": item", ": x"), ("\nitem:", "\nx:")))
        c.open("g.y", "%inh <int> f (int k): a b\n%%\ns: a %attr { $1.f (k) = k; } ;\n"
                      "a: b %node one | 'x' b %forward { yymake_one ($b.yytree) } ;\n"
                      "b: 'b' %attr { show ($$.f (1)); } ;\n")
        same(hints(c, "g.y")[0], ("one", "$1.f (k) = $$.f (k);"))
        assert "'x' c %forward { yymake_one ($c.yytree) }" in renamed(c, "g.y", "$^b.", "c")[uri("g.y")]


# The protocol.

def test_columns_line_ends_and_names():
    for end in "\n", "\r\n":
        for name in "a b#%é😀.y", "untitled:Untitled-1":
            text = "\ufeff/* é😀\ud800\0 */ " + SUM.replace("\n", end).replace("{ ", "{ /*😀\r*/\t")
            with Client() as c:
                c.open(name, text)
                same(renamed(c, name, "^NUM", "N"), {uri(name): text.replace("NUM", "N")})
                c.replace(name, "$3.value", '*"😀" + $3.valeu')
                same([mark for mark, _ in marks(c, name, c.diagnostics(name))], ["valeu"])
                same(cures(c, name)[0][1], text.replace("$3.value", '*"😀" + $3.value'))


def test_uris_for_one_file_are_one_document():
    save("real/host.y", HOST.replace("parts/depth", "d+e"))
    save("real/d+e.ag", "not this")
    os.symlink("real", "link")
    odd = uri("link").replace("file://", "file://localhost") + "/%64%2be.ag"
    with Client() as c:
        c.open(odd, DEPTH)
        c.open("real/host.y")
        same(sorted(renamed(c, "real/host.y", "^sum:", "s")), [uri("real/host.y"), odd])
        c.open("link/new/g.y", SUM)
        save("real/new/g.y", "saved at last")
        same(renamed(c, "link/new/g.y", "^NUM", "N"), {uri("link/new/g.y"): SUM.replace("NUM", "N")})


def test_malformed_messages():
    with Client(greets=False) as c:
        same(refused(c.request, "textDocument/hover")[0], -32002)
        c.request("initialize", capabilities=7)
        same(refused(c.request, "initialize")[0], -32600)
        for data, code in [(frame(b"{"), -32700), (frame(b""), -32700), (frame(b"\xff"), -32700),
                           (frame(b"[" * 100000), -32700), (b"Content-Length: -1\r\n\r\n", -32700),
                           (b"Content-Length: 99999999999999999999\r\n\r\n", -32700),
                           (b"Nonsense\r\n\r\n", -32700), (frame([]), -32600), (frame(3), -32600),
                           (b"Content-Length: 1\r\n\r\n{} and more", -32700),
                           (frame({"id": [], "method": "shutdown"}), -32600)]:
            c.write(data)
            same((data[:40], refused(c.response, None)[0]), (data[:40], code))
        same(refused(c.request, "no/such")[0], -32601)
        c.write(frame({"id": 5, "result": None}) + frame({"method": "$/no-such"}))
        c.write(b"x" * 100000)
        for byte in (b"content-length:32\r\nContent-Type: x\r\n\r\n"
                     b'{"id": "a", "method": "no/such"}'):
            c.write(bytes([byte]))
        same(refused(c.response, "a")[0], -32601)

        c.notify("textDocument/didOpen", textDocument={"uri": 1})
        c.open("g.y", SUM)
        same(c.ask("hover", "unopened.y", position={"line": 0, "character": 0}), None)
        same(c.ask("hover", "g.y", position={"line": 1 << 40, "character": 1 << 40}), None)
        for place in None, {"line": -1, "character": 0}, {"line": "1", "character": 0}:
            same(refused(c.ask, "hover", "g.y", position=place)[0], -32602)
        refused(c.ask, "rename", "g.y", "^NUM", newName=None)
        c.notify("textDocument/didChange", textDocument={"uri": uri("g.y"), "version": 2},
                 contentChanges=[{"range": {}, "text": "x"}])
        assert "was lost" in refused(c.ask, "rename", "g.y", "^NUM", newName="N")[1]
        c.notify("textDocument/didChange", textDocument={"uri": uri("g.y"), "version": 1},
                 contentChanges=[{"text": SUM}])
        same(renamed(c, "g.y", "^NUM", "N")[uri("g.y")], SUM.replace("NUM", "N"))


def test_it_fails_if_it_ends_without_a_shutdown():
    for last in b"", frame({"method": "exit"}), b"Content-Length: 50\r\n\r\n{":
        c = Client()
        c.open("g.y", SUM)
        c.write(last)
        c.server.stdin.close()
        same(c.server.wait(PATIENCE), 1)


def test_half_typed_text():
    chance = random.Random(1)
    with Client() as c:
        for _ in range(60):
            cut = chance.randrange(len(SUM))
            text = SUM[:cut] + chance.choice(["", SUM[cut + chance.randrange(1, 30):]])
            c.open("g.y", text)
            for method in "definition", "references", "completion":
                for one in c.ask(method, "g.y", position=position(text, cut)) or []:
                    assert method == "completion" or re.fullmatch(
                        r"[\w.-]+|'.'|\".*\"", covered(text, one["range"])), (text, one)
            c.ask_all("inlayHint", "g.y")
            for one in c.ask("documentSymbol", "g.y"):
                same(covered(text, one["selectionRange"]), one["name"])
            for one in c.diagnostics("g.y"):
                assert "ended early" not in one["message"], text
                covered(text, one["range"])


def test_it_does_not_grow():
    def edit(rounds):
        for i in range(rounds):
            c.replace("g.y", "= 1;", "= $1.x 1;")
            if i % 50 == 0:
                c.diagnostics("g.y")
                c.ask("references", "g.y", "^sum:")
                c.ask_all("inlayHint", "g.y")
            c.replace("g.y", "$1.x ", "")
        same(c.diagnostics("g.y"), [])
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(c.server.pid)]))

    # ASan would otherwise keep what is freed.
    with Client(ASAN_OPTIONS="quarantine_size_mb=0") as c:
        c.open("g.y", SUM)
        kilobytes = edit(1000)
        grown = edit(5000) - kilobytes
        assert grown < 2000, grown


def main(words):
    for name, test in list(globals().items()):
        if name.startswith("test_") and (not words or any(word in name for word in words)):
            with tempfile.TemporaryDirectory(dir=".") as folder:
                home = os.getcwd()
                os.chdir(folder)
                print(name, flush=True)
                try:
                    test()
                finally:
                    os.chdir(home)


if __name__ == "__main__":
    main(sys.argv[1:])
