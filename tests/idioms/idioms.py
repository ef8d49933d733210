#!/usr/bin/env python3
"""idioms.py FIRST-SEED COUNT [IDIOM]...: everyday C in blocks does what it says.

Each seed draws a grammar whose blocks mix the idioms of catalog.py, or only the
named ones.  Under every evaluator, its parser must print what a tree walk prints
that runs the same statements from top to bottom.

A rule that gets a message is taken out, and the others are still compared.  The
test fails if that happens to more than a small share of the rules.
"""
import itertools
import os
import re
import shlex
import shutil
import string
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

from catalog import IDIOMS, draw_rule, draw_twins
from programs import grammar_text, walk_text

HERE = Path(__file__).resolve().parent
RULES = 24
MOST_WITH_MESSAGE = .08
NESTING = 70  # Enough to make bison move its stack.
EVALUATORS = ["auto", "visits", "demand", "topological"]
COMPILER = [*shlex.split(os.environ.get("CC", "cc")), "-std=c99", "-g1", f"-I{HERE}",
            "-fsanitize=address", "-Werror=implicit-function-declaration",
            "-Werror=incompatible-pointer-types", "-Werror=int-conversion"]
ENVIRONMENT = {**os.environ, "LC_ALL": "C", "ASAN_OPTIONS": "detect_stack_use_after_return=1"}


class Failure(Exception):
    pass


def run(*command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, errors="replace",
                          env=ENVIRONMENT, timeout=300, check=False)


def build(source, *flags):
    done = run(*COMPILER, *flags, source, "-o", source.with_suffix(""))
    if done.returncode:
        errors = [line for line in done.stderr.splitlines() if "error" in line]
        raise Failure(f"{source.name} does not compile:\n" + "\n".join(errors[:5]))
    return source.with_suffix("")


def outcome(program, inputs):
    """The lines that PROGRAM prints, and last a line for any crash."""
    done = run(program, text="".join(f"{line}\n" for line in inputs))
    # The order of calls is open, so a label is known by where it first appears.
    labels = {}
    lines = re.sub(r"L\d+", lambda label: f"L{labels.setdefault(label[0], len(labels))}",
                   done.stdout).splitlines()
    if done.returncode or done.stderr:
        summary = re.search("SUMMARY: .*", done.stderr)
        return [f"status {done.returncode}: {summary[0] if summary else done.stderr[:200]}"]
    return lines


def sentence(random, r, draw_list):
    lists = ",".join(draw_list() for _ in r.children)
    return f"{r.key}{random.randrange(10)}" + (f"({lists}{r.closer}" if r.children else "")


def draw_inputs(random, rules):
    """Each rule alone, then mixtures, and a deep one."""
    def probe():
        return f"?{random.randrange(10)}"

    def mixture(depth):
        return "".join(sentence(random, random.choice(rules), lambda: mixture(depth - 1))
                       if depth and random.random() < .7 else probe()
                       for _ in range(random.randint(1, 3)))

    inputs = ["".join(sentence(random, r, probe) for _ in range(3)) + probe() for r in rules]
    inputs += [mixture(4) for _ in range(8)]
    deep = probe()
    parents = [r for r in rules if r.children]
    for _ in range(NESTING if parents else 0):
        lists = iter([probe() + deep + probe(), probe()])
        deep = sentence(random, random.choice(parents), lists.__next__)
    return inputs + [deep]


def compare(parser, walk, inputs):
    wanted = outcome(walk, inputs)
    if wanted.count("end") != len(inputs):
        raise Failure(f"the reference walk fails: {wanted[-1:]}")
    if outcome(parser, inputs) == wanted:
        return
    differences = []
    for line in inputs:
        pairs = itertools.zip_longest(outcome(parser, [line]), outcome(walk, [line]))
        got, right = next(((got, right) for got, right in pairs if got != right), (None, None))
        if got != right:
            differences.append(f"  input {line}: {got!r}, not {right!r}")
        if len(differences) == 3:
            break
    raise Failure("\n".join([f"{parser.name}.y gives other results than walk.c", *differences]))


def blamed_rules(messages, rule_at):
    """By rule, the first message that is placed in it, or else has a note there."""
    blamed = {}
    for message in re.split(r"(?m)^(?=.*: (?:error|warning): )", messages):
        lines = [int(line) for line in re.findall(r"(?m)^\S+\.y:(\d+)", message)]
        if r := next((rule_at[line] for line in lines if line in rule_at), None):
            blamed.setdefault(r, message.splitlines()[0].split(": ", 1)[1])
    return blamed


def generate(source, rules, is_two_pass):
    """Take out rules until ag-bison is silent.  Return their messages, by rule."""
    taken_out = {}
    while left := [r for r in rules if r not in taken_out]:
        text, rule_at = grammar_text(left, is_two_pass)
        source.write_text(text)
        done = run("ag-bison", "-fno-caret", "-l", f"-Dag.evaluator={source.stem}",
                   "-o", source.with_suffix(".c"), source)
        if not done.returncode and not done.stderr:
            break
        blamed = blamed_rules(done.stderr, rule_at)
        if done.returncode not in (0, 1) or not blamed:
            raise Failure(f"{source.name}: status {done.returncode}\n{done.stderr[:1000]}")
        taken_out.update(blamed)
    return taken_out


def try_seed(seed, allowed, folder, tally):
    """Return the failures."""
    random = Random(seed)
    is_two_pass = seed % 2 == 0
    rules = [draw_rule(random, allowed, key, is_two_pass) for key in string.ascii_lowercase[:RULES]]
    if seed % 3 == 0 and "fresh_labels" in allowed:
        rules += draw_twins(random, allowed, "T")
    (folder / "walk.c").write_text(walk_text(rules))
    walk = build(folder / "walk.c", "-fsanitize=undefined", "-Wall", "-Werror",
                 "-Wno-unused-but-set-variable")
    failures, compared, with_message = [], set(), {}
    for evaluator in EVALUATORS + ([] if is_two_pass else ["stack"]):
        source = folder / f"{evaluator}.y"
        try:
            taken_out = generate(source, [r for r in rules if r not in with_message], is_two_pass)
            # This evaluator alone may refuse a rule for needing a tree.
            if evaluator == "stack":
                tally["need a tree"] += len(taken_out)
            else:
                with_message.update(taken_out)
            left = [r for r in rules if r not in taken_out and r not in with_message]
            if not left:
                continue
            code = source.with_suffix(".c").read_text()
            if code not in compared:
                compared.add(code)
                tally["compared"] += len(left)
                compare(build(source.with_suffix(".c")), walk, draw_inputs(Random(seed), left))
        except Failure as failure:
            failures.append(str(failure))
    tally["drawn"] += len(rules)
    tally["with message"] += len(with_message)
    if with_message:
        (folder / "all.y").write_text(grammar_text(rules, is_two_pass)[0])
    for r, message in with_message.items():
        print(f"seed {seed}, rule '{r.key}': {message}")
    return failures


def main(first, count, *idioms):
    if unknown := set(idioms) - set(IDIOMS):
        sys.exit(f"no idiom is called {min(unknown)}; there are {', '.join(IDIOMS)}")
    tally, spare = Counter(), []
    for seed in range(int(first), int(first) + int(count)):
        folder = Path(tempfile.mkdtemp(prefix=f"idioms-{seed}-"))
        try:
            failures = try_seed(seed, idioms or IDIOMS, folder, tally)
        except Failure as failure:
            failures = [str(failure)]
        if failures:
            print(f"seed {seed} fails, kept in {folder}:", *failures, sep="\n", flush=True)
            tally["failed"] += 1
        elif (folder / "all.y").exists():
            spare.append(folder)
        else:
            shutil.rmtree(folder)
    print(f"{count} grammars, {tally['failed']} failed; {tally['with message']} of "
          f"{tally['drawn']} rules got a message, and {tally['need a tree']} more under 'stack'; "
          f"{tally['compared']} comparisons of a rule")
    is_noisy = tally["with message"] > MOST_WITH_MESSAGE * tally["drawn"]
    if is_noisy:
        print(f"more than {MOST_WITH_MESSAGE:.0%} of the rules got a message; see all.y in",
              *spare or ["the folders above"])
    else:
        for folder in spare:
            shutil.rmtree(folder)
    return is_noisy or tally["failed"] > 0 or not tally["compared"]


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
