"""A rule that is being drawn: its statements, and the values that they share.

A rule has a block before each child and one at its end, and its statements make
sense from top to bottom.  They never rely on what the notation leaves open:
only effects print, no rule changes memory that another rule gave it, and memory
that a child can reach stays as it is once that child begins.
"""
import re
from collections import namedtuple

Attribute = namedtuple("Attribute", "name type kind by_address")
INHERITED = [Attribute("depth", "int", "int", False),
             Attribute("box", "struct pair", "pair", False),
             Attribute("origin", "const struct pair *", "pair", True),
             Attribute("scope", "const struct node *", "node", True),
             Attribute("weights", "const int *", "array", True),
             Attribute("prefix", "const char *", "text", True),
             Attribute("yes", "int", "label", False),
             Attribute("no", "int", "label", False)]
SYNTHESIZED = [Attribute("sum", "int", "int", False),
               Attribute("span", "struct pair", "pair", False),
               Attribute("corner", "struct pair *", "pair", True),
               Attribute("tree", "struct node *", "node", True),
               Attribute("counts", "int *", "array", True),
               Attribute("text", "char *", "text", True),
               Attribute("label", "int", "label", False)]


class Memory:
    """An object.  Several values may be names for it."""

    def __init__(self, local=None, is_frozen=False, is_const=False):
        self.local = local  # The variable that it is, if any.
        self.is_frozen = is_frozen
        self.is_const = is_const
        self.is_handed_on = False
        self.links = []  # The objects that it points to.

    def hand_on(self):
        self.is_handed_on = True
        for link in self.links:
            link.hand_on()


class Value:
    """An object of some kind, by its own name or by that of a pointer to it."""

    def __init__(self, kind, name, memory, is_pointer=False):
        self.kind, self.name, self.memory = kind, name, memory
        self.is_pointer = is_pointer or kind in ("array", "text")
        self.address = name if self.is_pointer else f"&{name}"
        self.whole = f"*{name}" if self.is_pointer else name

    def member(self, name):
        return f"{self.name}{'->' if self.is_pointer else '.'}{name}"

    def numbers(self):
        """The integers in it, as lvalues."""
        if self.kind == "array":
            return [f"{self.name}[{i}]" for i in range(3)]
        if self.kind == "int":
            return [f"({self.whole})" if self.is_pointer else self.name]
        return [self.member(name) for name in {"pair": "xy", "node": "v"}.get(self.kind, "")]

    def shown(self):
        """A statement that prints it."""
        if self.kind == "node":
            return f"show_nodes ({self.address});"
        if self.kind in ("text", "label"):
            return f'printf ("{"<%s>" if self.kind == "text" else "L%d"}\\n", {self.name});'
        parts = self.numbers()
        return f'printf ("{self.kind}{" %d" * len(parts)}\\n", {", ".join(parts)});'


def given(symbol, attributes):
    """The values that a rule gets as those attributes of SYMBOL."""
    return [Value(a.kind, f"{symbol}.{a.name}",
                  Memory(is_frozen=True, is_const=a.type.startswith("const")), a.by_address)
            for a in attributes]


class Rule:
    def __init__(self, random, allowed, key, children, closer=")"):
        self.random = random
        self.allowed = allowed  # The names of the idioms to draw from.
        self.key, self.children, self.closer = key, children, closer
        self.blocks = [[]]
        self.values = given("$$", INHERITED)
        self.constants = ["$2"]  # Integers that have no address.
        self.locals = []
        self.idioms = set()
        self.counter = None  # A local that the loops share.
        # Whether a statement before the last block must keep its place among the effects.
        self.is_anchored = False
        self.is_one_block = False

    def chance(self, probability):
        return self.random.random() < probability

    def either(self, *choices):
        return self.random.choice(choices)

    def add(self, *statements):
        self.blocks[-1] += statements

    def add_anchored(self, *statements):
        """Statements that print, or hand a function the means to change a value."""
        self.is_anchored |= len(self.blocks) <= len(self.children)
        self.add(*statements)

    def mentions(self, name):
        return sum(bool(re.search(rf"\b{name}\b", s)) for block in self.blocks for s in block)

    def new_name(self, stem):
        self.locals.append(f"{stem}{len(self.locals)}")
        return self.locals[-1]

    def new_value(self, kind, name, memory=None, is_pointer=False):
        self.values.append(Value(kind, name, memory or Memory(name), is_pointer))
        return self.values[-1]

    def pick(self, kinds, test=lambda value: True):
        """A value of one of the KINDS, the rule's own by preference; or None."""
        found = [v for v in self.values if v.kind in kinds.split() and test(v)]
        own = [v for v in found if not v.memory.is_frozen]
        return self.random.choice(own if own and self.chance(.7) else found) if found else None

    def foreign(self, kind):
        """A value that another rule has made."""
        return self.pick(kind, lambda value: value.name[0] == "$" and value.memory.is_frozen
                         and not value.memory.local)

    def changeable(self, kinds, test=lambda value: True):
        return self.pick(kinds, lambda value: not value.memory.is_frozen and test(value))

    def term(self):
        if self.chance(.25):
            return self.random.choice(self.constants)
        if self.chance(.1):
            return f"(int) strlen ({self.pick('text').name})"
        return self.random.choice(self.pick("int pair node array").numbers())

    def number(self):
        """An expression from 0 to 96, so that no sum overflows."""
        form = self.random.randrange(6)
        if form == 0:
            return self.either("$2", str(self.random.randrange(1, 50)))
        if form < 4:
            return f"{self.term()} % 97"
        return f"({self.term()} * 3 + {self.term()}) % 97"

    def condition(self):
        return f"{self.term()} % 2"

    def begin_child(self, child):
        for value in self.values:
            if value.memory.is_handed_on or value.name.startswith(f"${child}."):
                value.memory.is_frozen = True
        self.blocks.append([])
        self.values += given(f"${child}", SYNTHESIZED)
