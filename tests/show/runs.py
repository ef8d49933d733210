"""Making parsers from the grammars of this folder, and records of their runs."""

import functools
import os
import shlex
import subprocess
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
STRICT = ["-Wall", "-Wextra", "-Wshadow", "-pedantic", "-Werror", f"-I{HERE}"]
SANITIZERS = shlex.split(os.environ.get("SANITIZER_CFLAGS", ""))


class Parser(NamedTuple):
    grammar: str
    program: str
    source: str


def call(command, words="", **variables):
    return subprocess.run(command, input=words, env=os.environ | variables, capture_output=True,
                          encoding="utf-8", check=False)


def succeed(command):
    done = call(command)
    assert done.returncode == 0 and not done.stderr, f"{shlex.join(command)}: {done.stderr}"
    return done.stdout


@functools.cache
def build(name, *options, host="yacc", observer="-Dag.record", sanitized=False):
    """The grammar NAME.y follows the start in HOST.y."""
    grammar = f"{name}-{host}.y"
    Path(grammar).write_text((HERE / f"{host}.y").read_text() + (HERE / f"{name}.y").read_text())
    program = "./" + "".join([name, host, observer, *options, "-s" * sanitized]).replace("/", "")
    parser = Parser(grammar, program, program + (".cc" if host == "lalr1" else ".c"))
    succeed(["ag-bison", *observer.split(), *options, "-o", parser.source, grammar])
    return compile_parser(parser, program, *SANITIZERS * sanitized)


def compile_parser(parser, program, *flags):
    compiler = (os.environ.get("CXX", "c++") + " -std=c++17" if parser.source.endswith(".cc")
                else os.environ.get("CC", "cc") + " -std=c99")
    succeed([*shlex.split(compiler), *flags, *STRICT, "-pthread", "-o", program, parser.source])
    return parser._replace(program=program)


def record(parser, words, *arguments):
    return call([parser.program, *arguments], words, AG_RECORD="run.record")


def show(parser, *options):
    return succeed(["ag-bison", "--show=run.record", *options, parser.grammar])
