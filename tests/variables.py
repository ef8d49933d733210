"""variables.py FIRST-SEED COUNT: compare what --migrate-variable makes of random
grammars with what bison makes of the originals.

Each grammar sets a variable in the usual forms, and in some that are wrong.  A
conversion may be refused, but not often.  If it is not, both parsers must print
the same for random sentences, and the conflicts must not grow."""

import os
import random
import re
import shlex
import subprocess
import sys

# The type, its first value, new values, a call that gives one, and how to print.
TYPES = {
    "int": ("int", "0", ["1", "2", "-1", "V * 2 + 1"], "fresh (V)", '"%d", V'),
    "byte": ("unsigned char", "255", ["0", "300 - 45", "V + 200"], "fresh (V)",
             '"%d", V'),
    "string": ("const char *", '"top"', ['"a"', '"b"'], "label (V)", '"%s", V'),
    "struct": ("struct pair", "{ 1, 2 }", ["other"], "twist (V)",
               '"%d,%d", V.a, V.b'),
}
PROLOGUE = """%code requires { struct pair { int a, b; };
struct state { int unused; TYPE v; }; }
%code {
#include <stdio.h>
int yylex (LEXER);
void yyerror (BEFORE const char *);
DECLARATIONS
#define STEP 2+1
static int calls;
struct pair other = { 7, 8 };
int fresh (int old) { printf ("[call]"); return old % 50 + ++calls % 50; }
const char *label (const char *old) { return *old == 'x' ? "y" : "x"; }
struct pair twist (struct pair p) { p.a += p.b; p.b = ++calls % 9; return p; }
HELPER
}
%union { TYPE saved; int token; }
OPTIONS
%%
"""
EPILOGUE = """%%
int yylex (LEXER)
{
  int c = getchar ();
  SCANNING
  return c == EOF || c == '\\n' ? 0 : c;
}
void yyerror (BEFORE const char *message) { USE puts (message); }
int main (void)
{
  STATE
  for (int c; (c = getchar ()) != EOF; puts (""))
    {
      ungetc (c, stdin);
      printf ("status %d", yyparse (ARGUMENT));
    }
}
"""


class Grammar:
    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        self.kind = draw.choice(["int", "int", "byte", "string", "struct"])
        self.type, self.first, self.values, self.call, self.format = TYPES[self.kind]
        self.is_field = draw.random() < 0.25
        self.name = "s->v" if self.is_field else "v"
        self.readers = draw.choice(["actions", "helper", "helper", "scanner"])
        self.letters = iter("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                            "0123456789+-*/=<>!?:;,.~^&|#_()[]")
        self.rules = {"top": [["list0"]]}
        self.temporaries = []
        self.levels = draw.randint(2, 3)
        for level in range(self.levels):
            item = f"item{level}"
            self.rules[f"list{level}"] = [
                draw.choice([[], [], [item]]) if level else [], [f"list{level}", item]]
            self.rules[item] = [[self.token(), self.read()], [self.token()]]
        for level in range(self.levels):
            deeper = min(level + 1, self.levels - 1)
            self.add_bracket(level, deeper)
            if draw.random() < 0.6:
                self.add_bracket(level, draw.randint(level, self.levels - 1))

    def token(self):
        return f"'{next(self.letters)}'"

    def reading(self):
        if self.readers == "actions" or self.draw.random() < 0.3:
            return f"printf ({self.format});"
        return "show (s);" if self.is_field else "show ();"

    def read(self):
        return "{ " + self.reading() + " }"

    def form(self, position):
        """What sets the variable at POSITION, and what undoes that."""
        draw = self.draw
        value = draw.choice(self.values + [self.call])
        forms = ["own", "own", "first", "marker", "temporary", "returned"]
        if self.kind in ("int", "byte"):
            forms += ["step", "step", "counted", "reset", "bits", "header"]
        form = draw.choice(forms)
        if form == "own":
            return f"$<saved>$ = V; V = {value};", f"V = $<saved>{position};"
        if form == "first":
            return f"$<saved>1 = V; V = {value};", "V = $<saved>1;"
        if form == "returned":
            return (f"$<saved>1 = V; $<saved>$ = {value}; V = $<saved>$;",
                    "V = $<saved>1;")
        if form == "marker":
            marker = f"marker{len(self.rules)}"
            self.rules[marker] = [
                [f"{{ $<saved>$ = V; V = {draw.choice(self.values)}; }}"]]
            return marker, f"V = $<saved>{position};"
        if form == "temporary":
            self.temporaries.append(old := f"old{len(self.temporaries)}")
            return f"{old} = V; V = {value};", f"V = {old};"
        if form == "step":
            return draw.choice([("V++;", "--V;"), ("V += 3;", "V = V - 3;"),
                                ("V -= STEP;", "V += STEP;")])
        if form == "header":
            marker = f"marker{len(self.rules)}"
            self.rules[marker] = [[self.token(), "{ V += 2; }"],
                                  [self.token(), "{ V++; }", self.token(), "{ ++V; }"]]
            return marker, "V -= 2;"
        if form == "counted":
            return "$<saved>$ = V++;", f"V = $<saved>{position};"
        if form == "bits":
            return "$<saved>$ = V; V |= 4;", f"V = $<saved>{position};"
        return "V = 1;", f"V = {self.first};"

    def action(self, change):
        if change.startswith("marker"):
            return change
        around = [self.reading() + " " if self.draw.random() < 0.2 else ""
                  for _ in range(2)]
        return f"{{ {around[0]}{change} {around[1]}}}"

    def add_bracket(self, level, inner):
        draw = self.draw
        opener = self.token()
        start, undo = self.form(2)
        body = [f"list{inner}" if draw.random() < 0.7 or not self.is_used(inner)
                else f"item{inner}"]
        if draw.random() < 0.3:
            body += [self.token(), f"item{inner}"]
        rule = [opener, self.action(start), *body]
        if draw.random() < 0.3:
            rule += [self.action(undo), self.token(), f"item{inner}"]
        else:
            rule += [self.token(), self.action(undo)]
        if not rule[-1].startswith("{"):
            rule.append(f'{{ printf ("<%c>", $<token>{len(rule) - 1}); }}')
        self.rules[f"item{level}"].append(rule)
        if draw.random() < 0.25:
            self.rules[f"item{level}"].append([opener, self.token(), self.read()])
        if draw.random() < 0.2 and self.kind != "struct":
            self.add_sibling(level, inner)

    def is_used(self, level):
        return any(f"list{level}" in rule for left, rules in self.rules.items()
                   for rule in rules if left != f"list{level}")

    def add_sibling(self, level, inner):
        setter = f"setter{len(self.rules)}"
        self.rules[setter] = [
            [self.token(), f"{{ V = {self.draw.choice(self.values)}; }}"]
            for _ in range(2)]
        self.rules[f"item{level}"].append(
            [self.token(), "{ $<saved>$ = V; }", setter, f"list{inner}",
             self.token(), "{ V = $<saved>2; }"])

    def text(self):
        parameter = "struct state *s" if self.is_field else ""
        variables = [f"{self.type} {old};" for old in self.temporaries]
        if not self.is_field:
            variables.append(f"{self.type} v = {self.first};")
        is_static = self.draw.random() < 0.7
        printing = f"printf ({self.format});"
        use = "(void) s;" if self.is_field else ""
        words = {
            "DECLARATIONS": "\n".join(("static " * is_static) + v for v in variables),
            "HELPER": "" if self.readers == "actions"
            else f"void show ({parameter or 'void'}) {{ {printing} }}",
            "OPTIONS": self.draw.choice(["", "", "%define parse.lac full", "%locations",
                                         "%define lr.default-reduction accepting"])
            + ("\n%param { struct state *s }" if self.is_field else ""),
            "SCANNING": use + "yylval.token = c;"
            + (printing if self.readers == "scanner" else ""),
            "LEXER": parameter or "void",
            "BEFORE": parameter + "," if parameter else "",
            "USE": use,
            "STATE": f"struct state whole = {{ 0, {self.first} }};" * self.is_field,
            "ARGUMENT": "&whole" * self.is_field,
            "TYPE": self.type,
            "V": self.name,
        }
        rules = "".join(
            f"{left}: " + "\n  | ".join(" ".join(r) or "%empty" for r in rules) + " ;\n"
            for left, rules in self.rules.items())
        text = PROLOGUE + rules + EPILOGUE
        for word, meaning in words.items():
            text = re.sub(rf"\b{word}\b", lambda _: meaning, text)
        return text

    def sentence(self, symbol="top", depth=0):
        if symbol[0] in "'{":
            return symbol[1] if symbol[0] == "'" else ""
        rules = self.rules[symbol]
        is_list = symbol.startswith("list")
        rule = (rules[0] if depth > 9 else
                rules[self.draw.random() < 0.65] if is_list else self.draw.choice(rules))
        return "".join(self.sentence(s, depth + 1) for s in rule)


def run(*command, stdin=None):
    return subprocess.run(command, input=stdin, capture_output=True, text=True,
                          check=False)


def must(*command, stdin=None):
    done = run(*command, stdin=stdin)
    if done.returncode:
        sys.exit(f"{shlex.join(command)}:\n{done.stderr}")
    return done


def outcome(generator, name, sentences):
    messages = must(generator, "-o", f"{name}.c", f"{name}.y").stderr
    flags = os.environ.get("SANITIZER_CFLAGS", "").split() * (name == "new")
    must(*shlex.split(os.environ.get("CC", "cc")), *flags, "-std=c99", "-Wall",
         "-Werror", "-o", name, f"{name}.c")
    return messages.count("warning:"), must(f"./{name}", stdin=sentences).stdout


def is_converted(seed):
    grammar = Grammar(seed)
    with open("old.y", "w", encoding="ascii") as out:
        out.write(grammar.text())
    done = run("ag-bison", f"--migrate-variable={grammar.name}", "-o", "new.y", "old.y")
    if done.returncode == 1 and "error: cannot convert" in done.stderr:
        print(f"seed {seed}:", done.stderr.splitlines()[0])
        return False
    if done.returncode:
        sys.exit(f"seed {seed}: status {done.returncode}\n{done.stderr}")
    sentences = "".join(grammar.sentence() + "\n" for _ in range(40))
    old_warnings, expected = outcome("bison", "old", sentences)
    new_warnings, actual = outcome("ag-bison", "new", sentences)
    if new_warnings > old_warnings:
        sys.exit(f"seed {seed}: new.y has more warnings than old.y")
    for sentence, old, new in zip(sentences.splitlines(), expected.splitlines(),
                                  actual.splitlines(), strict=True):
        if old != new or not old.endswith("status 0"):
            sys.exit(f"seed {seed}: {sentence}\n  old: {old}\n  new: {new}")
    return True


def main():
    first, count = map(int, sys.argv[1:])
    converted = sum(is_converted(seed) for seed in range(first, first + count))
    print(f"{converted} of {count} converted")
    return 2 * converted < count


if __name__ == "__main__":
    sys.exit(main())
