"""The same rules as a grammar, and as a C program that walks a tree."""
import re

from catalog import MACROS
from rule import INHERITED, SYNTHESIZED, given

# The statements of the rules that every grammar has.  In a list, $a is the list
# before the item $b.
TOP = ["$a.depth = 1;", "$a.box = make_pair (2, 3);", "$a.origin = new_pair (4, 5);",
       "$a.scope = new_node (6, NULL);", "$a.weights = new_array (7);", '$a.prefix = "top";',
       "$a.yes = -1;", "$a.no = -2;", "$a.vec = (struct vec){ 0, 0, { 0 } };"]
TOTAL = "$a.total = $a.size;"
END = [value.shown() for value in given("$a", SYNTHESIZED)] + ["show_vec ($a.vec);",
                                                               'puts ("end");']
SHOW_ITEM = [value.shown() for value in given("$b", SYNTHESIZED)]
# Some values outlive the items that come after theirs.
JOIN = [f"$$.{a.name} = ($a.sum + $b.sum) % 2 ? $a.{a.name} : $b.{a.name};" for a in SYNTHESIZED]
PROBE = [value.shown() for value in given("$$", INHERITED)] + [
    "show_vec ($$.vec);", "$$.sum = $2;", "$$.span = make_pair ($2, $$.depth % 97);",
    "$$.corner = new_pair ($2, 1);", "$$.tree = new_node ($2, $$.scope);",
    "$$.counts = new_array ($2);", '$$.text = yyformat_attr ("?%d", $2);', "$$.label = $$.yes;"]


def block(statements):
    # Only the walk needs the marks around compound literals.
    text = re.sub(r"KEPT \((.*\})\)", r"\1", "\n            ".join(statements))
    return f"\n    %attr {{ {text} }}" if statements else ""


def alternative(r):
    blocks = r.blocks
    if r.is_one_block:
        blocks = [[] for _ in r.children] + [sum(blocks, [])]
    text = f"  /* {', '.join(sorted(r.idioms))} */\n  | '{r.key}' DIGIT"
    for child, before in zip(r.children, blocks):
        text += f" '{'(' if child == 'a' else ','}'{block(before)}\n    list[{child}]"
    return text + (f" '{r.closer}'" if r.children else "") + block(blocks[-1]) + "\n"


def grammar_text(rules, is_two_pass):
    """The text, and by line number the one of RULES that stands there."""
    declarations = [f"%{direction} <{a.type}> {a.name}: list item"
                    for direction, attributes in [("inh", INHERITED), ("syn", SYNTHESIZED)]
                    for a in attributes] + ["%chain <struct vec> vec: list item"]
    if is_two_pass:
        declarations += ["%inh <int> total: list item",
                         "%collect <int> size { 0 } { $1 + $2 }: list item"]
    top, first, more = ([TOTAL], ["$$.size = $b.size + 1;"],
                        ["$$.size = $a.size + $b.size + 1;"]) if is_two_pass else ([], [], [])
    text = "\n".join([
        '%code requires {\n#include "helpers.h"\n}',
        f"%code {{\n{MACROS}int yylex (void);\nvoid yyerror (const char *);\n}}",
        "%define api.value.type {int}", "%token DIGIT", *declarations, "%%",
        f"top: list[a]{block(TOP + top + END)} ;",
        f"list: item[b]{block(SHOW_ITEM + first)}",
        f"  | list[a] item[b]{block(SHOW_ITEM + JOIN + more)} ;",
        f"item: '?' DIGIT{block(PROBE)}\n"])
    rule_at = {}
    for r in rules:
        start = text.count("\n") + 1
        text += alternative(r)
        rule_at.update(dict.fromkeys(range(start, text.count("\n") + 1), r))
    return text + '  ;\n%%\n#include "scanner.h"\n', rule_at


def in_c(statements, indent="  "):
    text = "".join(f"{indent}{statement}\n" for statement in statements)
    return re.sub(r"\$([ab])\.", r"\1->", text).replace("$$.", "n->").replace("$2", "n->digit")


def copies(target, source, names):
    return [f"{target}.{name} = {source}.{name};" for name in names]


def visit(child, previous, walk, statements=()):
    """Give CHILD its defaults, let STATEMENTS replace some, and walk it."""
    return [*copies(f"${child}", "$$", [a.name for a in INHERITED] + ["total"]),
            f"${child}.vec = {previous}.vec;", *statements, f"{walk} ({child});"]


def keep_alive(statements, names):
    """Move each local of NAMES to the heap, right after its declaration."""
    for name in names:
        word = re.compile(rf"\b{name}\b")
        after = next(i for i, s in enumerate(statements) if word.search(s)) + 1
        statements = [*statements[:after],
                      f"__typeof__ ({name}) *kept_{name} = &KEPT ({name});",
                      *(word.sub(f"(*kept_{name})", s) for s in statements[after:])]
    return statements


def rule_walk(r):
    statements, previous = [f"struct tree *{child} = n->{child};" for child in r.children], "$$"
    for child, before in zip(r.children, r.blocks):
        statements += visit(child, previous, "walk_list", before)
        previous = f"${child}"
    if r.children:
        statements += copies("$$", previous, ["vec"])
    if len(r.children) == 1:
        statements += copies("$$", "$a", [a.name for a in SYNTHESIZED])
    kept = {v.memory.local for v in r.values if v.memory.is_handed_on and v.memory.local}
    closer = f" && n->closer == '{r.closer}'" if r.children else ""
    return (f"  else if (n->key == '{r.key}'{closer})\n    {{\n"
            f"{in_c(keep_alive(statements + r.blocks[-1], sorted(kept)), ' ' * 6)}    }}\n")


def walk_text(rules):
    members = "".join(f"  {a.type} {a.name};\n" for a in INHERITED + SYNTHESIZED)
    first = visit("b", "$$", "walk_item") + SHOW_ITEM + copies("$$", "$b",
                                                               [a.name for a in SYNTHESIZED])
    more = visit("a", "$$", "walk_list") + visit("b", "$a", "walk_item") + SHOW_ITEM + JOIN
    return f"""#include "helpers.h"
{MACROS}
struct tree
{{
  int key, digit, closer, size, total;
  struct tree *a, *b;
  struct vec vec;
{members}}};

#include "walk.h"

static void walk_list (struct tree *n);

static void
walk_item (struct tree *n)
{{
  if (n->key == '?')
    {{
{in_c(PROBE, ' ' * 6)}    }}
{''.join(map(rule_walk, rules))}}}

static void
walk_list (struct tree *n)
{{
  struct tree *a = n->a, *b = n->b;
  if (!a)
    {{
{in_c(first, ' ' * 6)}    }}
  else
    {{
{in_c(more, ' ' * 6)}    }}
  n->vec = b->vec;
}}

static void
walk_top (struct tree *a)
{{
{in_c([*TOP, TOTAL, 'walk_list (a);', *END])}}}
"""
