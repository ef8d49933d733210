"""How each kind of test runs, given its file and an empty folder: see README.md."""

import difflib
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("BUILD_DIR", ".")).resolve()
AG_BISON = BUILD / "ag-bison" / "ag-bison"
CC = os.environ.get("CC", "cc")
CXX = os.environ.get("CXX", "c++")
SANITIZER_CFLAGS = os.environ.get("SANITIZER_CFLAGS", "")
if "undefined" in SANITIZER_CFLAGS:
    # Parsers compile a quarter faster so, and ASan still says where the trap was.
    SANITIZER_CFLAGS += " -fsanitize-undefined-trap-on-error -pipe"
if "address" in SANITIZER_CFLAGS and (CC.split()[0], CXX.split()[0]) == ("gcc", "g++"):
    # The checks are the same as calls, and compile faster than inline.
    SANITIZER_CFLAGS += " --param=asan-instrumentation-with-call-threshold=0"
STRICT = ["-Wall", "-Wextra", "-Wshadow", "-pedantic", "-Werror"]
OTHER_COMPILERS = [f"{CXX} -xc++", "clang -std=c99", "clang++ -xc++"]
SKIP_STATUS = 77
HANG_SECONDS = 600

ENVIRONMENT = {
    **{name: value for name, value in os.environ.items()
       if name not in ("BISON", "M4", "YACC", "MAKEFLAGS", "MAKELEVEL", "MFLAGS", "LANGUAGE")},
    "PATH": f"{AG_BISON.parent}{os.pathsep}{os.environ['PATH']}",
    "LC_ALL": "C.UTF-8",
    "SOURCE_DIR": str(TESTS.parent),
    "BUILD_DIR": str(BUILD),
    "CC": CC,
    "CXX": CXX,
    "SANITIZER_CFLAGS": SANITIZER_CFLAGS,
    "PYTHONDONTWRITEBYTECODE": "1",
    # Status 1 would pass for a refusal.
    "ASAN_OPTIONS": "exitcode=99:handle_sigill=1",
    "UBSAN_OPTIONS": "exitcode=99",
}


class Failure(Exception):
    pass


class Skip(Exception):
    pass


def call(command, work, stdin="", **variables):
    try:
        done = subprocess.run(command, cwd=work, env=ENVIRONMENT | variables,
                              input=stdin.encode(), capture_output=True, timeout=HANG_SECONDS,
                              check=False)
    except (OSError, subprocess.TimeoutExpired) as fault:
        raise Failure(fault) from fault
    done.stdout, done.stderr = readable(done.stdout), readable(done.stderr)
    return done


def readable(data):
    return data.decode(errors="backslashreplace")


def expect_status(done, status=0):
    if done.returncode != status:
        raise Failure(f"{shlex.join(map(str, done.args))}: status {done.returncode}, not {status}\n"
                      f"{done.stdout[-4000:]}{done.stderr[-4000:]}")
    return done


def expect_text(what, expected, actual):
    if expected != actual:
        lines = difflib.unified_diff(expected.split("\n"), actual.split("\n"),
                                     "expected", what, lineterm="")
        raise Failure("\n".join(lines))


def read_header(grammar):
    """The "key: value" lines of the opening comment, in order."""
    comment = re.match(r"\s*/\*(.*?)\*/", readable(grammar.read_bytes()), re.S)
    return re.findall(r"^ *(\w+): ?(.*?) *\r?$", comment[1], re.M) if comment else []


def run_script(script, work):
    with tempfile.NamedTemporaryFile("r") as record:
        done = call(["sh", script], work, MISSING_TOOLS=record.name)
        missing = sorted(set(record))
    if done.returncode == SKIP_STATUS:
        raise Skip(done.stderr)
    expect_status(done)
    if missing:
        raise Skip("".join(missing))


def run_unit(source, work):
    expect_status(call([BUILD / "tests" / "unit" / source.stem], work))


def golden_outputs(grammar, work):
    """Map each golden file of GRAMMAR to what the program prints now."""
    for file in grammar.parent.iterdir():
        if file == grammar or (file.is_file() and file.suffix not in (".y", ".err", ".out")):
            shutil.copy(file, work)
    options = shlex.split(dict(read_header(grammar)).get("options", "-Wall"))
    done = call([AG_BISON, *options, grammar.name], work)
    expect_status(done, int(bool(re.search(r"^\S.*: (fatal )?error: ", done.stderr, re.M))))
    return {grammar.with_suffix(".err"): done.stderr, grammar.with_suffix(".out"): done.stdout}


def run_golden(grammar, work):
    outputs = golden_outputs(grammar, work)
    if not any(golden.exists() for golden in outputs):
        raise Failure("no golden file: run make refresh")
    for golden, actual in outputs.items():
        expect_text(golden.name, readable(golden.read_bytes()) if golden.exists() else "", actual)


def refresh_golden(grammar, work):
    outputs = golden_outputs(grammar, work)
    for golden, actual in outputs.items():
        # An empty NAME.err says that silence is what is expected.
        if actual or (golden.suffix == ".err" and not any(outputs.values())):
            golden.write_bytes(actual.encode())
        else:
            golden.unlink(missing_ok=True)


def check_report(command, want, work):
    report = json.loads(expect_status(call([*command, "--check=json"], work)).stdout)
    expect_text("class", want.get("class", report["class"]), report["class"])
    in_tree = any(attribute["evaluated"] == "tree" for attribute in report["attributes"])
    if "tree" in want:
        expect_text("tree", want["tree"], "yes" if in_tree else "no")


def evaluators_of(want):
    if "evaluators" in want:
        return want["evaluators"].split()
    return ["auto", "demand", "topological",
            *["visits"] * (want.get("class") != "noncircular"),
            *["stack"] * (want.get("tree") == "no")]


def runs_of(header):
    """Each "input" starts a run; "output" and "status" say how it ends."""
    runs = []
    for key, value in header:
        if key == "input" or (key in ("output", "status") and not runs):
            runs.append({"input": "", "output": "", "status": "0"})
        if key in ("input", "output", "status"):
            runs[-1][key] = value.replace("\\n", "\n")
    if not runs:
        raise Failure("the header expects nothing")
    return runs


def compile_parser(grammar, want, work):
    flags = [*STRICT, f"-I{grammar.parent}", *shlex.split(want.get("cflags", ""))]
    expect_status(call([*shlex.split(f"{CC} {SANITIZER_CFLAGS}"), "-std=c99", *flags,
                        "-o", "parser", "parser.c", "-lm"], work))
    if want.get("portable") == "yes":
        for compiler in OTHER_COMPILERS:
            words = shlex.split(compiler)
            if shutil.which(words[0]):
                expect_status(call([*words, *flags, "-fsyntax-only", "parser.c"], work))


def run_case(grammar, work):
    header = read_header(grammar)
    want = dict(header)
    command = [AG_BISON, *shlex.split(want.get("options", "")), grammar]
    if "class" in want or "tree" in want:
        check_report(command, want, work)
    seen = set()
    for evaluator in evaluators_of(want):
        expect_status(call([*command, f"-Fag.evaluator={evaluator}", "-Werror", "-oparser.c"], work))
        parser = (work / "parser.c").read_bytes()
        if parser in seen:
            continue
        seen.add(parser)
        try:
            compile_parser(grammar, want, work)
            for run in runs_of(header):
                done = expect_status(call(["./parser"], work, run["input"]), int(run["status"]))
                expect_text("output", run["output"], done.stdout)
        except Failure as fault:
            raise Failure(f"under {evaluator}: {fault}") from fault
    programs = [shlex.split(compiler)[0] for compiler in OTHER_COMPILERS]
    missing = [program for program in programs if not shutil.which(program)]
    if missing and want.get("portable") == "yes":
        raise Skip(f"no {', '.join(missing)}")
