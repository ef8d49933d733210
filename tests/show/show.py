#!/usr/bin/env python3
"""-Dag.record, --show and ag.trace.  NAME.out is the text for a run of NAME.y;
with REFRESH=1 those files are written, and not compared."""
import os
import re
import shlex
import signal
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent))
from cases import compare  # noqa: E402
from runs import (HERE, SANITIZERS, STRICT, Parser, build, call, compile_parser, record,  # noqa: E402
                  show, succeed)

LISTS = "1 (2 x)\n3 ( ?\n"


def seal(line):
    total = 0
    for byte in line:
        total = (total * 251 + byte) % 65536
    return b"%04x %s" % (total, line)


class Runs(unittest.TestCase):
    maxDiff = None

    def expect(self, name, text):
        golden = HERE / f"{name}.out"
        if os.environ.get("REFRESH"):
            golden.write_text(text)
        self.assertEqual(text, golden.read_text())

    def shown(self, parser, words, *arguments, status=0):
        done = record(parser, words, *arguments)
        self.assertEqual((done.returncode, done.stderr), (status, ""))
        return show(parser)

    def refusal(self, *arguments):
        done = call(["ag-bison", *arguments])
        self.assertEqual(done.returncode, 1, done.stderr)
        return done.stderr

    def test_tokens_are_counted_through_recovery(self):
        pushed = "-Dapi.push-pull=both", "-Dapi.pure=full"
        for source, options in ("c.c", ()), ("p.c", pushed), ("x.cc", ("-Lc++",)):
            grammar = str(HERE / "counted.y")
            succeed(["ag-bison", "-Dag.record", "-Dag.trace", "-t", *options, "-o", source, grammar])
            flags = ["-DPURE"] * bool(options)
            parser = compile_parser(Parser(grammar, "", source), "./counted", *flags)
            done = call([parser.program], "a;ax\nb\n;!\nab\n", AG_RECORD="run.record", AG_TRACE="1")
            self.assertEqual(re.findall(r"token (\d+): \$\$.v = (\d)", done.stderr),
                             [("2", "0"), ("8", "0"), ("9", "2"), ("13", "1")])
            self.expect("counted", show(parser, *options))
            self.assertEqual(re.findall(r"(?m)^ *('.*')  at token (\d+)",
                                        show(parser, *options, "--show-lines=2")),
                             [("'b'", "6"), ("'\\n'", "7")])

    def test_a_token_is_shown_as_scanned(self):
        parser = build("changed")
        text = self.shown(parser, "3")
        self.assertIn("v = 6\n", text)
        self.assertIn("NUMBER = 3  at", text)

    def test_hosts_and_evaluators_give_one_text(self):
        plain = call([build("lists", observer="").program], LISTS).stdout
        self.assertEqual(plain, "open 0\n1: 1 of 3\n2: 2 of 3\nopen 0\nsyntax error\nrecovered\n")
        parser = build("lists")
        self.expect("lists", self.shown(parser, LISTS))
        sound = self.shown(parser, "1 (2 x)\n")
        for parser in [parser, build("lists", host="lalr1"),
                       *(build("lists", f"-Dag.evaluator={name}")
                         for name in ("visits", "topological", "demand"))]:
            with self.subTest(parser.program):
                # Under an evaluator that is named, effects follow the actions.
                order = sorted if "evaluator" in parser.program else list
                self.assertEqual(order(record(parser, LISTS).stdout.split("\n")),
                                 order(plain.split("\n")))
                text = self.shown(parser, "1 (2 x)\n")
                if "demand" not in parser.program:
                    self.assertEqual(text, sound)
                differing = {new.strip() for old, new in
                             zip(sound.split("\n"), text.split("\n"), strict=True) if old != new}
                self.assertLessEqual({line.split(" = ")[1][:14] for line in differing},
                                     {"(not computed)"})
                self.assertIn("total = 3", text)

    def test_nothing_is_written_unless_it_is_asked_for(self):
        self.assertNotIn("yyag_observe", Path(build("lists", observer="").program + ".c").read_text())
        parser = build("lists")
        before = set(os.listdir())
        self.assertEqual(call([parser.program], "1\n").stdout, "1: 1 of 1\n")
        self.assertEqual(set(os.listdir()), before)
        done = call([parser.program], "1\n", AG_RECORD="missing/record")
        self.assertEqual((done.returncode, done.stdout), (0, "1: 1 of 1\n"))
        self.assertRegex(done.stderr, "^cannot write the record missing/record: No such")

    def test_values(self):
        parser = build("values", sanitized=True)
        self.check_values(parser)
        # Strings are read in another way outside Linux.
        self.check_values(compile_parser(parser, "./piped", "-DYYAG_PEEKS_BY_PIPE", *SANITIZERS))
        record(parser, "2\n")
        line = Path(parser.grammar).read_text().split("%show <pair *>")[0].count("\n") + 1
        self.assertIn(f"with the %show at values-yacc.y:{line}.\n", show(parser))

    def check_values(self, parser):
        self.assertEqual(record(parser, "1\n").stdout, "1\n", "errno has changed")
        text = self.shown(parser, "1\n")
        self.assertIn(f'  large = "{" " * 999}...\n', text)
        self.assertIn('  unended = "xxx', text)
        self.assertRegex(text, r'\n  freed = (pointer|")')
        self.expect("values", re.sub(r"  (large|unended|freed) = .*\n|(?<=pointer) \d", "", text))
        self.assertRegex(text, r"here = (pointer \d)\n  again = \1\n  scanner = (?!\1)")

    def test_a_show_that_faults(self):
        strict = build("unfilled")
        for parser in strict, compile_parser(strict, "./posix", "-D_POSIX_C_SOURCE=200809L", "-O2"):
            self.assertEqual(self.shown(parser, "+;+;\n").count("out = (unreadable)\n"), 2)
            self.assertRegex(show(parser), r"result = pointer \d\n")
            # A call fills in the one, and the other is only changed.
            self.assertRegex(show(parser), r"title = pointer \d\n *seen = 0 so far\n")
            self.assertEqual(record(parser, "+;+;\n").stdout, "2\n2\n")
            self.assertEqual(record(parser, "+;!\n").returncode, 7, "the handler is lost")

    def test_an_endless_show_and_a_fault_of_another_thread(self):
        strict = build("faults")
        for parser in strict, compile_parser(strict, "./open", "-D_XOPEN_SOURCE=700"):
            self.assertEqual(record(parser, "+\n").stdout, "0 1 4 1\n")
            self.assertRegex(show(parser), r"links = \(unreadable\)\n *shell = \(unreadable\)\n")

    def test_discarded_copies_keep_their_form(self):
        text = self.shown(build("unfilled"), "++;\n").split("in place of")[1]
        self.assertRegex(text, r"at = \(1,2\)\n *env = \{k\}\n")

    def test_values_of_cxx(self):
        parser = build("classes", host="lalr1")
        self.expect("classes", self.shown(parser, "a\n") + self.shown(parser, "1\n", status=3))

    def test_values_of_the_library(self):
        parser = build("library")
        self.expect("library", self.shown(parser, "a (b a) 1\n"))
        text = self.shown(parser, " ".join(f"n{i}" for i in range(300)) + "\n")
        self.assertRegex(text, r'^input.*\n  code = "\.\.\.n99 \\"1\\";\\nn100 .*\.\.\.\n'
                               r'  names = list of 300: \.\.\., "n100", .*\n'
                               r'.*\n.*\n    scope = \{\.\.\., n100, n101, ')

    def test_grafts_and_an_edit(self):
        self.expect("trees", self.shown(build("trees", sanitized=True), "+ ! 2 3\n", "7"))

    def test_a_forward(self):
        parser = build("forward")
        self.expect("forward", self.shown(parser, "! + 2 3\n") + self.shown(parser, "! ! 2\n"))
        # Nested ones must not repeat all that lies below them.
        text = self.shown(parser, "! " + "+ 1 " * 60 + "2\n")
        self.assertEqual((text.count("NUMBER = 2 "), text.count("\n    ...\n")), (1, 1))
        self.assertIn("\n    value = 123\n", text)
        show(parser, "--ag-graph=run.gv")
        self.assertEqual(Path("run.gv").read_text().count(", forward<"), 1)
        for words in "! ! 2\n", "! " + "+ 1 " * 60 + "2\n", "! ! " + "+ ! 1 " * 20 + "2\n":
            compare(self.shown(parser, words),
                    self.shown(parser, words.replace("!", "?")).replace("'?'", "'!'"))

    def test_references_and_parameters(self):
        parser = build("references")
        self.expect("references", self.shown(parser, "a = b; b = 2;\n")
                    + self.shown(parser, "a = b; b = a;\n", status=1))

    def test_each_call_of_a_declared_value(self):
        self.assertRegex(self.shown(build("declared"), "1 2"),
                         r"^input: .*\n  scaled \(1\) = 10\n  scaled \(2\) = 20\n")

    def test_a_fixpoint(self):
        self.expect("loops", self.shown(build("loops"), "1 (2 4)\n"))

    def test_a_cycle(self):
        self.expect("cycle", self.shown(build("cycle", "-Dag.class=any"), "a (! b)\n", status=1))

    def test_runs_that_fail(self):
        parser = build("lists")
        self.expect("failures", self.shown(parser, "((x))\n", status=-signal.SIGFPE)
                    + self.shown(parser, "stop\n", status=1) + self.shown(parser, "( 1", status=1))

    def test_what_nothing_needs_cannot_crash(self):
        parser = build("unneeded")
        self.expect("unneeded", "".join(self.shown(parser, words)
                                        for words in ("0 - .", "3 = !", "3 = ?", "& . +", "& . *")))

    def test_threads_and_parsers_share_a_record(self):
        text = (HERE / "threads.y").read_text()
        Path("own.y").write_text(text)
        Path("other.y").write_text(text.replace("+ $2", "- $2"))
        compiler = [*shlex.split(os.environ.get("CC", "cc")), "-std=c99", "-pthread", *STRICT]
        for name, start in ("own", 0), ("other", 1):
            succeed(["ag-bison", "-Dag.record", f"-p{name}", f"-o{name}.c", f"{name}.y"])
            succeed([*compiler, "-c", f"-DSTART={start}", f"-DRUN=run_{name}", f"{name}.c"])
        succeed([*compiler, "-othreads", "own.o", "other.o"])
        self.assertEqual(call(["./threads"], AG_RECORD="run.record").returncode, 0)
        own, other = (succeed(["ag-bison", "--show=run.record", name]) for name in ("own.y", "other.y"))
        self.assertEqual(sorted(re.findall(r"^  total = (.*)", own, re.M)),
                         ["1275 ?", "1275 cm", "1275 mm"])
        self.assertEqual(own.count("The parse was given up"), 1)
        self.assertEqual(re.findall(r"^  total = (.*)", other, re.M), ["-1274 km"])
        self.assertIn("\n  SIZE = 50  at 50.0\n", other)

    def test_lines_choose_a_part(self):
        parser = build("lists")
        text = self.shown(parser, "".join(f"{n}\n" for n in range(1, 101)))
        self.assertLess(max(map(len, text.split("\n"))), 120)
        self.assertIn("\n[+96]         line: list '\\n'  at 2.1-3.0\n", text)
        self.expect("part", show(parser, "--show-lines=7-8"))
        for lines, message in ("0", "invalid argument"), ("9-8", "invalid"), ("500", "no token"):
            self.assertIn(message, self.refusal("--show=run.record", f"--show-lines={lines}",
                                                parser.grammar))

    def test_the_graph_has_each_dependency(self):
        for name, words, options in (("values", "1\n", {"sanitized": True}), ("loops", "(2)\n", {})):
            parser = build(name, **options)
            record(parser, words)
            show(parser, "--ag-graph=run.gv")
            drawn = succeed(["dot", "-Tsvg", "run.gv"])
            self.assertNotIn("<img", drawn)
            if name == "values":
                self.assertIn("[2J\\\\N", drawn)
        # The cells i0 and i1 are the halves of the chain; s is a token's value.
        arrows = re.findall(r"n(\d+:\w+):. -> n(\d+:\w+)", Path("run.gv").read_text())
        self.assertEqual(sorted(" ".join(arrow) for arrow in arrows),
                         ["2:i0 3:i0", "2:i1 1:i0", "3:i0 5:i0", "3:i1 2:i1", "5:i0 6:i0", "5:i1 3:i1",
                          "5:i1 5:i0", "6:i0 6:i1", "6:i1 5:i1", "7:s 6:i1"])

    def test_bad_records_are_refused(self):
        parser = build("lists")
        record(parser, "1 2\n")
        lines = Path("run.record").read_bytes().split(b"\n")
        shift = next(i for i, line in enumerate(lines) if line.endswith(b"0=2") and b" S " in line)

        def refusal(content, grammar=parser.grammar):
            Path("bad.record").write_bytes(content)
            return self.refusal("--show=bad.record", grammar)

        def changed(*new):
            return b"\n".join([*lines[:shift], *new, *lines[shift + 1:]])

        self.assertIn("bad.record is empty", refusal(b""))
        self.assertIn("is not a record", refusal(b"\0\377"))
        self.assertIn("another version of ag-bison", refusal(b"ag-bison record 2\n"))
        self.assertIn("holds no parse", refusal(lines[0] + b"\n"))
        self.assertIn(f"damaged at line {shift + 1}\n", refusal(changed(lines[shift][:-1] + b"3")))
        self.assertIn(f"damaged at line {shift + 1}\n", refusal(changed()))
        self.assertIn(f"damaged at line {shift + 1}\n", refusal(changed(seal(b"S 2 1 99999"))))
        self.assertIn("is cut short", refusal(changed(lines[shift])[:-3]))
        whole = changed(lines[shift])
        self.assertIn("of another grammar, lists-yacc.y,", refusal(whole, build("loops").grammar))
        Path("edited").mkdir()
        edited = Path("edited", parser.grammar)
        for old, new in ("depth + 1", "depth + 2"), ("{ 0 }", "{ 7 }"), ("$1 + $2", "$1 - $2"), \
                ("%chain", "%backchain"), ("%chain", "%left 'q' %chain"), ("return", "return +"):
            edited.write_text(Path(parser.grammar).read_text().replace(old, new))
            self.assertIn("another version of edited/", refusal(whole, str(edited)))
        edited.write_text(Path(parser.grammar).read_text().replace("depth + 1", "depth+/* */1"))
        succeed(["ag-bison", "--show=run.record", str(edited)])
        self.assertIn("cannot read none", self.refusal("--show=none", parser.grammar))
        self.assertIn("run.record", self.refusal("--show=run.record", "--ag-html=run.record",
                                                 parser.grammar))

        # Even one that is forged cannot steer a terminal.
        Path("run.record").write_bytes(changed(seal(lines[shift][5:] + b"\x9b\xc2\x9b\x7f")))
        self.assertIn("NUMBER = 2\\233\\302\\233\\177  at", show(parser))

    def test_a_record_is_stale_after_any_change_of_an_aspect(self):
        aspect = "%chain <int> turn { 0 }: pair a b\n"
        Path("turn.ag").write_text(aspect)
        Path("turn.y").write_text(
            '%aspect "turn.ag"\n%code { int yylex (void) { return 0; }\n'
            "void yyerror (const char *m) { (void) m; } }\n%%\n"
            "top: pair %attr { (void) $1.turn; };\npair: a b;\n"
            "a: %empty %attr { $$.turn = $$.turn + 1; };\nb: %empty;\n"
            "%%\nint main (void) { return yyparse (); }\n")
        succeed(["ag-bison", "-Dag.record", "-oturn.c", "turn.y"])
        succeed([*shlex.split(os.environ.get("CC", "cc")), "-oturn", "turn.c"])
        call(["./turn"], AG_RECORD="run.record")
        Path("turn.ag").write_text("// It's the same.\n" + aspect)
        succeed(["ag-bison", "--show=run.record", "turn.y"])
        Path("turn.ag").write_text(aspect.replace("%chain", "%backchain"))
        self.assertIn("another version of turn.y", self.refusal("--show=run.record", "turn.y"))

    def test_contributions_totals_and_locals(self):
        parser = build("totals", observer="-Dag.trace -Dag.record")
        trace = call([parser.program], "+\n", AG_TRACE="1", AG_RECORD="run.record").stderr
        values = re.findall(r": (.*) in item:", trace)
        self.assertEqual([one for one in values if "cost" in one],
                         [f"a running total for $$.cost = <{n}>" for n in (60, 60, 65)]
                         + ["a contribution to $$.cost = <2>", "$$.cost = <67>"])
        self.assertIn('r = "local"', values)
        self.assertIn('a contribution to $$.code = "local!"', values)
        show(parser, "--ag-html=totals.html")
        self.assertIn("a running total for $$.cost", Path("totals.html").read_text())

    def test_the_trace_has_values_and_places(self):
        parser = build("lists", observer="-Dag.trace")
        self.assertEqual(call([parser.program], "1\n").stderr, "")
        self.expect("trace", call([parser.program], "1\n(20)\n", AG_TRACE="1").stderr)
        succeed([*shlex.split(os.environ.get("CC", "cc")), *STRICT, "-DYYDEBUG=0", "-fsyntax-only",
                 f"{parser.program}.c"])


if __name__ == "__main__":
    unittest.main()
