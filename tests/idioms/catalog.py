"""The idioms, and how a rule is drawn from them.

A maker declares a new value and returns it.  A step uses the values that are
there, and does nothing if it finds none that suits.  A definer gives an
attribute its value.  KEPT (...) marks a compound literal, which the reference
walk must keep alive by itself.
"""
from rule import INHERITED, SYNTHESIZED, Memory, Rule, Value

BUFFER = 64
# These stand in the grammar file; helpers.h has others.
MACROS = """#define SWAP(a, b) do { int swapped = a; a = b; b = swapped; } while (0)
#define BUMP(n) ((n)++)
#define SET_PAIR(pair, first, second) ((pair).x = (first), (pair).y = (second))
#define EACH(i) for (int i = 0; i < 3; i++)
#define NEW_NODE() ((struct node *) yyalloc_attr (sizeof (struct node)))
"""
IDIOMS = {}


def idiom(role, *kinds):
    def register(function):
        IDIOMS[function.__name__] = (role, kinds, function)
        return function
    return register


def allocation(r, name, c_type):
    return r.either(f"yyalloc_attr (sizeof *{name})", f"xmalloc (sizeof ({c_type}))",
                    f"xmalloc (sizeof *{name})", f"NEW ({c_type})")


def loop_head(r):
    """The head of a loop from 0 to 2, and its variable."""
    if r.chance(.6):
        return "for (int i = 0; i < 3; i++)", "i"
    if not r.counter:
        r.counter = r.new_name("i")
        r.add(f"int {r.counter};")
    return f"for ({r.counter} = 0; {r.counter} < 3; {r.counter}++)", r.counter


def next_node(r, memory):
    """The address of a node for MEMORY to point to."""
    node = r.pick("node")
    memory.links.append(node.memory)
    return node.address


def is_local(value):
    return value.name[0] != "$"


def plain(r, kind, by_address=False):
    """An expression that needs no statement of its own."""
    if kind == "pair":
        return f"{'new' if by_address else 'make'}_pair ({r.number()}, {r.number()})"
    if kind == "node":
        return f"new_node ({r.number()}, {r.foreign('node').address})"
    if kind == "array":
        return f"new_array ({r.number()})"
    if kind == "text":
        return f'yyformat_attr ("%d%.3s", {r.number()}, {r.foreign("text").name})'
    return r.number() if kind == "int" else "new_label ()"


# Makers.

@idiom("maker", "int")
def int_local(r):
    name = r.new_name("n")
    r.add(f"int {name} = {r.either(r.number(), f'MAX ({r.number()}, 20)')};")
    return r.new_value("int", name)


@idiom("maker", "int")
def assigned_later(r):
    name = r.new_name("n")
    r.add(f"int {name};",
          r.either(f"{name} = {r.number()};",
                   f"if ({r.condition()}) {name} = {r.number()}; else {name} = 1;"))
    return r.new_value("int", name)


@idiom("maker", "int")
def out_parameter(r):
    rest, quotient = r.new_name("rest"), r.new_name("n")
    r.add_anchored(r.either(f"int {rest};", f"int {rest} = 0;"),
                   f"int {quotient} = divide ({r.number()}, 7, &{rest});")
    r.new_value("int", quotient)
    return r.new_value("int", rest)


@idiom("maker", "int")
def summing_loop(r):
    name, array = r.new_name("n"), r.pick("array")
    head, i = loop_head(r)
    r.add(f"int {name} = 0;", f"{head} {name} += {array.name}[{i}] % 97;")
    return r.new_value("int", name)


@idiom("maker", "int")
def list_walk(r):
    name, cursor = r.new_name("n"), r.new_name("p")
    r.add(f"int {name} = 0;", f"const struct node *{cursor} = {r.pick('node').address};",
          f"while ({cursor} && {name} < 90) "
          f"{{ {name} += {cursor}->v % 97 + 1; {cursor} = {cursor}->next; }}")
    return r.new_value("int", name)


@idiom("maker", "int")
def reading_helper(r):
    name = r.new_name("n")
    r.add_anchored(f"int {name} = add_up ({r.pick('array').name}) % 97;")
    return r.new_value("int", name)


@idiom("maker", "int")
def scratch_memory(r):
    name, scratch = r.new_name("n"), r.new_name("p")
    r.add_anchored(f"int *{scratch} = malloc (2 * sizeof *{scratch});",
                   f"{scratch}[0] = {r.number()};", f"{scratch}[1] = {scratch}[0] + 1;",
                   f"int {name} = {scratch}[0] + {scratch}[1];", f"free ({scratch});")
    return r.new_value("int", name)


@idiom("maker", "pair")
def struct_local(r):
    name = r.new_name("t")
    first = r.either(f"{{ {r.number()}, {r.number()} }}", f"{{ .y = {r.number()} }}",
                     r.pick("pair").whole, plain(r, "pair"))
    r.add(f"struct pair {name} = {first};")
    return r.new_value("pair", name)


@idiom("maker", "pair")
def member_by_member(r):
    name = r.new_name("t")
    r.add(f"struct pair {name};", f"{name}.x = {r.number()};",
          f"{name}.y = {r.either(r.number(), f'{name}.x + 1')};")
    return r.new_value("pair", name)


@idiom("maker", "pair")
def filled_by_helper(r):
    name = r.new_name("t")
    r.add_anchored(f"struct pair {name};",
                   f"{r.either('init_pair', 'INIT_PAIR')} (&{name}, {r.number()});")
    return r.new_value("pair", name)


@idiom("maker", "pair")
def cleared_struct(r):
    name = r.new_name("t")
    r.add(f"struct pair {name};", f"memset (&{name}, 0, sizeof {name});",
          f"{name}.y = {r.number()};")
    return r.new_value("pair", name)


@idiom("maker", "pair")
def allocated_struct(r):
    name = r.new_name("p")
    r.add(f"struct pair *{name} = {allocation(r, name, 'struct pair')};")
    if r.chance(.3):
        r.add(f"*{name} = {r.pick('pair').whole};")
    else:
        r.add(f"{name}->x = {r.number()};", f"{name}->y = {r.number()};")
    return r.new_value("pair", name, Memory(), True)


@idiom("maker", "pair")
def pointer_to_literal(r):
    name = r.new_name("p")
    r.add(f"struct pair *{name} = &KEPT ((struct pair){{ {r.number()}, {r.number()} }});")
    return r.new_value("pair", name, Memory(), True)


@idiom("maker", "node")
def node_local(r):
    memory = Memory(r.new_name("t"))
    r.add(f"struct node {memory.local} = {{ {r.number()}, {next_node(r, memory)} }};")
    return r.new_value("node", memory.local, memory)


@idiom("maker", "node")
def allocated_node(r):
    name, memory = r.new_name("p"), Memory()
    r.add(f"struct node *{name} = {r.either(allocation(r, name, 'struct node'), 'NEW_NODE ()')};",
          f"{name}->v = {r.number()};", f"{name}->next = {next_node(r, memory)};")
    return r.new_value("node", name, memory, True)


@idiom("maker", "node")
def node_filled_by_helper(r):
    name, memory = r.new_name("p"), Memory()
    r.add_anchored(f"struct node *{name} = {allocation(r, name, 'struct node')};",
                   f"init_node ({name}, {r.number()}, {next_node(r, memory)});")
    return r.new_value("node", name, memory, True)


@idiom("maker", "array")
def array_local(r):
    name = r.new_name("row")
    r.add(f"int {name}[3] = {{ {r.number()}, {r.number()} }};")
    return r.new_value("array", name)


@idiom("maker", "array")
def filling_loop(r):
    name, is_array = r.new_name("row"), r.chance(.5)
    r.add(f"int {name}[3];" if is_array else f"int *{name} = yyalloc_attr (3 * sizeof *{name});")
    if r.chance(.5):
        head, i = loop_head(r)
        r.add(f"{head} {name}[{i}] = {r.number()} + {i};")
    else:
        r.add(r.either(f"for (int i = 0; i < {f'LENGTH ({name})' if is_array else 3}; i++) "
                       f"{name}[i] = {r.number()};",
                       f"memcpy ({name}, {r.pick('array').name}, 3 * sizeof (int));"))
    return r.new_value("array", name, Memory(name if is_array else None))


def new_buffer(r):
    name, is_array = r.new_name("s"), r.chance(.6)
    r.add(f"char {name}[{BUFFER}];" if is_array else f"char *{name} = yyalloc_attr ({BUFFER});")
    return name, Memory(name if is_array else None)


@idiom("maker", "text")
def buffer_local(r):
    name = r.new_name("s")
    first = r.either('"ab"', f"{{ (char) ('a' + {r.number()} % 26), '.' }}")
    r.add(f"char {name}[{BUFFER}] = {first};")
    return r.new_value("text", name)


@idiom("maker", "text")
def printed_buffer(r):
    name, memory = new_buffer(r)
    call = r.either(f"sprintf ({name}", f"snprintf ({name}, {BUFFER}")
    r.add(f'{call}, "%d:%.4s", {r.number()}, {r.pick("text").name});')
    return r.new_value("text", name, memory)


@idiom("maker", "text")
def buffer_cursor(r):
    name, memory = new_buffer(r)
    end = r.new_name("end")
    r.add(f"char *{end} = {name};", f"*{end}++ = '[';",
          f'{end} += sprintf ({end}, "%d", {r.number()});', f"*{end} = 0;")
    return r.new_value("text", name, memory)


@idiom("maker", "label")
def fresh_labels(r):
    names = [r.new_name("l") for _ in range(r.either(1, 2))]
    r.add(f"int {', '.join(f'{name} = new_label ()' for name in names)};")
    return [r.new_value("label", name) for name in names][0]


# Steps.

def changeable_number(r, test=lambda value: True):
    value = r.changeable("int pair node array", test)
    return value and r.random.choice(value.numbers())


@idiom("step")
def update(r):
    if target := changeable_number(r):
        r.add(r.either(f"{target} += {r.number()};", f"{target}++;", f"++{target};"))


@idiom("step")
def overwrite(r):
    # Two plain assignments of a whole attribute are an error.
    if target := changeable_number(r, lambda value: is_local(value) or value.kind != "int"):
        r.add(f"{target} = {r.number()};")


@idiom("step")
def conditional_change(r):
    if target := changeable_number(r):
        r.add(r.either(f"if ({r.condition()}) {target} = {r.number()};",
                       f"switch ({r.term()} % 3) {{ case 0: {target} = {r.number()}; break; "
                       f"case 1: {target} += 2; break; default: break; }}",
                       f"while ({target} > 20) {target} /= 2;"))


@idiom("step")
def swap(r):
    one, other = changeable_number(r, is_local), changeable_number(r, is_local)
    if one != other:
        name = r.new_name("n")
        r.add(f"int {name} = {one};", f"{one} = {other};", f"{other} = {name};")


@idiom("step")
def changing_macro(r):
    one, other = changeable_number(r, is_local), changeable_number(r, is_local)
    pair, array = r.changeable("pair"), r.changeable("array")
    forms = [one and f"BUMP ({one});", one != other and f"SWAP ({one}, {other});",
             pair and f"SET_PAIR ({pair.whole}, {r.number()}, $2);",
             array and f"EACH (i) {array.name}[i] += i;",
             array and f"EACH (i) {{ {array.name}[i] += $2; }}"]
    if any(forms):
        r.add(r.random.choice([form for form in forms if form]))


@idiom("step")
def struct_assignment(r):
    if pair := r.changeable("pair", is_local):
        r.add(f"{pair.whole} = (struct pair){{ {pair.member('y')}, {r.number()} }};")


@idiom("step")
def alias(r):
    if value := r.changeable("int pair array", is_local):
        name = r.new_name("p")
        r.add(f"{'struct pair' if value.kind == 'pair' else 'int'} *{name} = {value.address};")
        target = r.random.choice(r.new_value(value.kind, name, value.memory, True).numbers())
        r.add(f"{target} += {r.number()};")


@idiom("step")
def changing_helper(r):
    if value := r.changeable("pair array text"):
        r.add_anchored({"pair": f"move_aloud ({value.address}, {r.number()});",
                        "array": f"rotate ({value.name});",
                        "text": f"append ({value.name}, {r.number()});"}[value.kind])


@idiom("step")
def string_change(r):
    if text := r.changeable("text"):
        r.add(r.either(f'strcat ({text.name}, "!");', f'strcpy ({text.name}, "new");',
                       f"{text.name}[0] = (char) ('a' + {r.number()} % 26);"))


@idiom("step")
def printing(r):
    r.add_anchored(r.pick("int pair node array text label").shown())


# Definers.  Each returns the memory of the attribute, or None if it did nothing.

@idiom("definer", "int", "pair", "node", "array", "text", "label")
def from_value(r, target, attribute):
    """A copy of a value, or its address."""
    value = r.pick(attribute.kind, lambda value: "const" in attribute.type
                   or not (attribute.by_address and value.memory.is_const))
    if not value or (r.chance(.6) and value.memory.is_frozen):
        value = run_idiom(r, "maker", attribute.kind)
    if not value:
        return None
    r.add(f"{target} = {value.address if attribute.by_address else value.whole};")
    return value.memory if attribute.by_address else Memory()


@idiom("definer", "pair", "node", "array")
def compound_literal(r, target, attribute):
    memory = Memory()
    c_type, last = {"pair": ("struct pair", r.number), "array": ("int[3]", r.number),
                    "node": ("struct node", lambda: next_node(r, memory))}[attribute.kind]
    literal = f"({c_type}){{ {r.number()}, {last()} }}"
    if attribute.by_address:
        literal = f"{'' if attribute.kind == 'array' else '&'}KEPT ({literal})"
    r.add(f"{target} = {literal};")
    return memory


@idiom("definer", "pair")
def attribute_parts(r, target, attribute):
    if attribute.by_address:
        return None
    r.add(*(f"{target}.{member} = {r.number()};" for member in r.either("x", "y", "xy", "yx")))
    return Memory()


@idiom("definer", "pair")
def attribute_filled_by_helper(r, target, attribute):
    if attribute.by_address:
        return None
    r.add_anchored(f"init_pair (&{target}, {r.number()});")
    return Memory()


@idiom("definer", "pair", "node", "array", "text")
def store_through_attribute(r, target, attribute):
    if not attribute.by_address or "const" in attribute.type:
        return None
    memory = Memory()
    size = {"array": "3 * sizeof (int)", "text": BUFFER}.get(attribute.kind, f"sizeof *{target}")
    r.add(f"{target} = yyalloc_attr ({size});",
          *(f"{part} = {r.number()};"
            for part in Value(attribute.kind, target, memory, True).numbers()))
    if attribute.kind == "node":
        r.add(f"{target}->next = {next_node(r, memory)};")
    if attribute.kind == "text":
        r.add(f'sprintf ({target}, "(%d)", {r.number()});')
    return memory


@idiom("chain")
def chain_member(r, target, source):
    r.add(f"{target}.sum = {source}.sum + {r.number()};")
    if r.chance(.5):
        r.add(f"{target}.at[{source}.n % 4] = {r.number()};", f"{target}.n = {source}.n + 1;")


@idiom("chain")
def chain_update(r, target, source):
    if target == source == "$$.vec":
        r.add(f"{target}.sum += {r.number()};", f"{target}.n++;")


@idiom("chain")
def chain_push(r, target, _):
    if target == "$$.vec":
        r.add_anchored(*(f"push (&{target}, {r.number()});" for _ in range(r.either(1, 2))))


# Rules.

def run_idiom(r, role, kind=None, *arguments):
    names = [name for name, (its_role, kinds, _) in IDIOMS.items()
             if name in r.allowed and its_role == role and (not kind or kind in kinds)]
    if not names:
        return None
    # Most attributes come from the values that the block has at hand.
    name = r.random.choices(names, [3 if name == "from_value" else 1 for name in names])[0]
    before = len(r.blocks[-1])
    result = IDIOMS[name][2](r, *arguments)
    if len(r.blocks[-1]) > before:
        r.idioms.add(name)
    return result


def add_work(r, most):
    for _ in range(r.random.randint(0, most)):
        run_idiom(r, "maker" if r.chance(.3) or not r.locals else "step")


def define(r, symbol, attribute, is_plain):
    target = f"{symbol}.{attribute.name}"
    memory = None if is_plain else run_idiom(r, "definer", attribute.kind, target, attribute)
    if not memory:
        r.add(f"{target} = {plain(r, attribute.kind, attribute.by_address)};")
        # A string from yyformat_attr has no room to grow.
        memory = Memory(is_frozen=attribute.kind == "text")
    if attribute.by_address:
        memory.hand_on()
    if not attribute.type.startswith("const"):
        r.new_value(attribute.kind, target, memory, attribute.by_address)
    if not is_plain:
        add_work(r, 1)


def add_inherited(r, child, source):
    add_work(r, 3)
    for attribute in r.random.sample(INHERITED, r.random.randint(1, 3)):
        define(r, f"${child}", attribute, False)
    if r.chance(.2):
        run_idiom(r, "chain", None, f"${child}.vec", source)


def add_synthesized(r, source):
    add_work(r, 4)
    drawn = r.random.sample(SYNTHESIZED, len(SYNTHESIZED))
    for rank, attribute in enumerate(drawn):
        # With one child, there is a default.
        if rank < 3 or len(r.children) != 1:
            define(r, "$$", attribute, rank >= 3)
    if r.chance(.4):
        run_idiom(r, "chain", None, "$$.vec", source)
    for value in r.values:
        if is_local(value) and (r.mentions(value.name) == 1 or r.chance(.5)):
            r.add(value.shown())


def draw_rule(random, allowed, key, is_two_pass):
    r = Rule(random, allowed, key, random.choice(["", "a", "a", "ab"]))
    if is_two_pass:
        r.constants += ["$$.total"] + [f"${child}.size" for child in r.children]
    source = "$$.vec"
    for child in r.children:
        add_inherited(r, child, source)
        r.begin_child(child)
        source = f"${child}.vec"
    add_synthesized(r, source)
    r.is_one_block = not r.is_anchored and r.chance(.6)
    return r


def draw_twins(random, allowed, key):
    """Two rules that start alike.  One makes one label, and the other two."""
    twins = []
    for closer, labels in random.sample([(")", ["same"] * 2), ("]", ["on_true", "on_false"])], 2):
        r = Rule(random, allowed, key, "a", closer)
        r.idioms.add("twins")
        r.add(*(f"int {name} = new_label ();" for name in dict.fromkeys(labels)),
              f"$a.yes = {labels[0]};", f"$a.no = {labels[1]};")
        r.begin_child("a")
        add_synthesized(r, "$a.vec")
        r.is_one_block = r.chance(.5)
        twins.append(r)
    return twins
