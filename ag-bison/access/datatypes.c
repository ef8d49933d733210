#include "access/datatypes.h"

#include <string.h>

#include "support/table.h"
#include "syntax/cxx.h"
#include "syntax/declarators.h"

#define NUMBER_WORDS                                                           \
  "void char short int long signed unsigned float double bool _Bool _Complex " \
  "size_t ssize_t ptrdiff_t int8_t int16_t int32_t int64_t uint8_t uint16_t "  \
  "uint32_t uint64_t intmax_t uintmax_t wchar_t off_t time_t"
#define QUALIFIERS "const volatile restrict __restrict __restrict__"
#define STORAGE_WORDS                                                          \
  "typedef static extern register auto inline __inline __inline__ _Noreturn "  \
  "_Thread_local __thread __extension__"

enum
{
  DEEPEST_TYPE = 64
};

const datatype unknown_datatype = { .kind = DATA_UNKNOWN },
               opaque_datatype = { .kind = DATA_OPAQUE },
               number_datatype = { .kind = DATA_NUMBER };

struct structure
{
  bool is_complete, holds_pointer, holds_borrowed, has_const_member;
  const datatype *other_members; /* Or null.  */
  table by_name;
  VEC (const datatype *) types;
};

struct type_names
{
  arena *memory;
  table typedefs, tags, constants;
  VEC (const datatype *) types;
  VEC (structure *) structures;
  structure arrays; /* The members of all structs that are arrays.  */
  datatype any;
  bool has_classes;
  int depth; /* Of the type that is being read.  */
};

static int
find (const table *t, span name)
{
  return table_get (t, span_bytes (name), (size_t)span_length (name));
}

static void
enter (type_names *names, table *t, span name, int value)
{
  table_set (names->memory, t, span_bytes (name), (size_t)span_length (name),
             value);
}

static const datatype *
new_datatype (const type_names *names, datatype model)
{
  datatype *type = NEW (names->memory, datatype);
  *type = model;
  return type;
}

type_names *
type_names_new (arena *memory)
{
  type_names *names = NEW (memory, type_names);
  names->memory = memory;
  names->any = (datatype){ DATA_OPAQUE, .members = &names->arrays };
  names->arrays.other_members = new_datatype (
      names, (datatype){ DATA_UNKNOWN, .members = &names->arrays });
  return names;
}

void
expect_classes (type_names *names)
{
  names->has_classes = true;
}

bool
has_classes (const type_names *names)
{
  return names->has_classes;
}

void
add_typedef (type_names *names, span name, const datatype *type)
{
  /* Under #if, one name may get two types.  */
  int earlier = find (&names->typedefs, name);
  if (earlier >= 0 && names->types.at[earlier]->kind != type->kind)
    type = &unknown_datatype;
  else if (earlier >= 0 && type->is_owner
           && !names->types.at[earlier]->is_owner)
    type = &opaque_datatype;
  enter (names, &names->typedefs, name, names->types.count);
  VEC_PUSH (names->memory, names->types, type);
}

bool
is_enumeration_constant (const type_names *names, span name)
{
  return find (&names->constants, name) >= 0;
}

bool
is_defined_type (const type_names *names, span name)
{
  return find (&names->typedefs, name) >= 0 || find (&names->tags, name) >= 0;
}

bool
starts_type (const type_names *names, const ctoken *t)
{
  return t->kind == C_WORD
         && (find (&names->typedefs, t->where) >= 0
             || span_is_one_of (t->where, NUMBER_WORDS
                                " " QUALIFIERS " " TYPEOF_WORDS
                                " struct union enum typedef static extern "
                                "register auto"));
}

static const ctoken *
skip_attributes (const ctoken *t)
{
  while (t->kind == C_WORD && t[1].mark == '('
         && span_is_one_of (t->where, "__attribute__ _Alignas alignas"))
    t = ctoken_skip_group (t + 1);
  return t;
}

static bool
is_assignable (const datatype *type)
{
  while (type->kind == DATA_ARRAY)
    type = type->element;
  return !type->is_const && !has_const_member (type);
}

static void
add_member (type_names *names, structure *s, declared d)
{
  s->has_const_member |= !is_assignable (d.type);
  s->holds_pointer |= may_hold_pointer (d.type);
  s->holds_borrowed
      |= !d.parameters && (d.type->is_reference || may_hold_borrowed (d.type));
  if (!d.name)
    return;
  enter (names, &s->by_name, d.name->where, s->types.count);
  VEC_PUSH (names->memory, s->types, d.type);
  if (d.type->kind == DATA_ARRAY && s != &names->arrays)
    add_member (names, &names->arrays, d);
}

static void
read_members (type_names *names, structure *s, const ctoken *open)
{
  const ctoken *close = open + open->partner;
  for (const ctoken *t = open + 1; t < close; t++)
    {
      const datatype *base = read_specifiers (names, &t).type;
      for (;; t++)
        {
          add_member (names, s, read_declarator (names, base, &t));
          /* What follows the body of a member function is not read.  */
          const ctoken *body = ctoken_find (t, "{,;");
          t = ctoken_find (t, ",;");
          s->holds_borrowed
              |= body->mark == '{' && ctoken_skip_group (body) < t;
          if (t->mark != ',')
            break;
        }
    }
  s->is_complete = true;
}

static void
read_constants (type_names *names, const ctoken *open)
{
  for (const ctoken *t = open; t == open || t->mark == ',';
       t = ctoken_find (t + 1, ","))
    if (t[1].kind == C_WORD)
      enter (names, &names->constants, t[1].where, 0);
}

static structure *
need_structure (type_names *names, const ctoken *tag)
{
  int index = tag ? find (&names->tags, tag->where) : -1;
  if (index >= 0)
    return names->structures.at[index];
  if (tag)
    enter (names, &names->tags, tag->where, names->structures.count);
  VEC_PUSH (names->memory, names->structures, NEW (names->memory, structure));
  return VEC_LAST (names->structures);
}

/* *T is at "struct", "union" or "enum".  */
static const datatype *
read_tagged (type_names *names, const ctoken **t)
{
  bool is_enumeration = span_is ((*t)->where, "enum");
  const ctoken *open = skip_attributes (*t + 1);
  const ctoken *tag = open->kind == C_WORD ? open++ : NULL;
  bool has_body = open->mark == '{';
  *t = has_body ? ctoken_skip_group (open) : open;
  if (is_enumeration)
    {
      if (has_body)
        read_constants (names, open);
      return &number_datatype;
    }
  structure *s = need_structure (names, tag);
  if (has_body && !s->is_complete && names->depth < DEEPEST_TYPE)
    {
      names->depth++;
      read_members (names, s, open);
      names->depth--;
    }
  return new_datatype (names, (datatype){ DATA_STRUCT, .members = s });
}

bool
names_view (const char *spelling)
{
  static const char *const words[]
      = { "_view", "span<", "iterator", "reference_wrapper" };
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    if (strstr (spelling, words[i]))
      return true;
  return false;
}

/* The class that the tokens from FIRST up to END name.  */
static const datatype *
class_datatype (const type_names *names, const ctoken *first, const ctoken *end)
{
  static const datatype owner = { .kind = DATA_OPAQUE, .is_owner = true };
  static const datatype closure = { .kind = DATA_OPAQUE, .is_closure = true };
  int tag = end == first + 1 ? find (&names->tags, first->where) : -1;
  if (tag >= 0 && names->structures.at[tag]->is_complete
      && !names->structures.at[tag]->holds_borrowed)
    return &owner;
  const char *spelling = ctoken_join (names->memory, first, end);
  if (strstr (spelling, "function<"))
    return &closure;
  return strstr (spelling, "::") && !strchr (spelling, '*')
                 && !names_view (spelling)
             ? &owner
             : &opaque_datatype;
}

/* Read one word of a type, or return false if *T is the declarator's.  */
static bool
read_type_word (type_names *names, const ctoken **t, const datatype **type)
{
  const ctoken *word = *t;
  int defined = find (&names->typedefs, word->where);
  if (span_is_one_of (word->where, "struct union enum"))
    {
      *type = read_tagged (names, t);
      return true;
    }
  if (span_is_one_of (word->where, TYPEOF_WORDS))
    {
      *type = &unknown_datatype;
      *t = ctoken_skip_group (word + 1);
      return true;
    }
  /* In C++, a name that is not known is far more often a class than an array.
   */
  if (names->has_classes && !span_is_one_of (word->where, NUMBER_WORDS)
      && (skip_qualified_name (word) > word + 1 || (!*type && defined < 0)))
    {
      *t = skip_qualified_name (word);
      *type = span_is_one_of ((*t)[-1].where, NUMBER_WORDS)
                  ? &number_datatype
                  : class_datatype (names, word, *t);
      return true;
    }
  /* Anything may lie behind a pointer to void.  */
  if (span_is (word->where, "void") && word[1].mark == '*')
    *type = &opaque_datatype;
  else if (span_is_one_of (word->where, NUMBER_WORDS))
    *type = &number_datatype;
  else if (!*type || word[1].kind == C_WORD || word[1].mark == '*')
    *type = defined < 0 ? &unknown_datatype : names->types.at[defined];
  else
    return false;
  ++*t;
  return true;
}

specifiers
read_specifiers (type_names *names, const ctoken **t)
{
  specifiers found = { 0 };
  bool is_const = false;
  while ((*t = skip_attributes (*t))->kind == C_WORD)
    if (span_is_one_of ((*t)->where, QUALIFIERS " " STORAGE_WORDS)
        && !(names->has_classes && span_is ((*t)->where, "auto")))
      {
        is_const |= span_is ((*t)->where, "const");
        found.is_typedef |= span_is ((*t)->where, "typedef");
        found.is_static |= span_is_one_of ((*t)->where, "static extern");
        ++*t;
      }
    else if (!read_type_word (names, t, &found.type))
      break;
  datatype model = found.type ? *found.type : unknown_datatype;
  model.is_const |= is_const;
  found.type = new_datatype (names, model);
  return found;
}

static const datatype *
read_stars (type_names *names, const datatype *type, const ctoken **t)
{
  while ((*t)->mark == '*')
    {
      datatype pointer = { .kind = DATA_POINTER, .element = type };
      for (++*t; span_is_one_of ((*t)->where, QUALIFIERS); ++*t)
        pointer.is_const |= span_is ((*t)->where, "const");
      type = new_datatype (names, pointer);
    }
  if (names->has_classes && is_reference_mark (*t))
    {
      datatype referred = *type;
      referred.is_reference = (*t)++->mark;
      type = new_datatype (names, referred);
    }
  return type;
}

declared
read_declarator (type_names *names, const datatype *base, const ctoken **t)
{
  declared d = { .type = read_stars (names, base, t) };
  const ctoken *inner = NULL;
  if ((*t)->mark == '(' && (*t)[1].mark == '*')
    {
      inner = *t + 1;
      *t = ctoken_skip_group (*t);
    }
  else if ((*t)->kind == C_WORD)
    d.name = (*t)++;
  if ((*t)->mark == '(')
    {
      d.parameters = *t;
      *t = ctoken_skip_group (*t);
    }
  for (; (*t)->mark == '['; *t = ctoken_skip_group (*t))
    d.type = new_datatype (names, (datatype){ DATA_ARRAY, .element = d.type });
  *t = skip_attributes (*t);
  if (!inner || names->depth >= DEEPEST_TYPE)
    return d;
  /* A function cannot be written to, so its address is as good as a number. */
  if (d.parameters)
    for (inner++; span_is_one_of (inner->where, QUALIFIERS);)
      inner++;
  names->depth++;
  d = read_declarator (names, d.parameters ? &number_datatype : d.type, &inner);
  names->depth--;
  return d;
}

const datatype *
spelt_datatype (type_names *names, const char *before, const char *after)
{
  const char *spelling
      = arena_printf (names->memory, "%s yyname %s", before, after);
  const ctoken *t
      = ctoken_split (names->memory, span_of_string (names->memory, spelling))
            .at;
  const datatype *base = read_specifiers (names, &t).type;
  return read_declarator (names, base, &t).type;
}

const datatype *
assignable_datatype (const datatype *type)
{
  return type->kind == DATA_UNKNOWN ? &opaque_datatype : type;
}

const datatype *
member_datatype (const datatype *type, span name)
{
  const structure *s = type->members;
  int index = s ? find (&s->by_name, name) : -1;
  if (index >= 0)
    return s->types.at[index];
  if (span_is_one_of (name, "first_line first_column last_line last_column"))
    return &number_datatype;
  return s && s->other_members ? s->other_members : &unknown_datatype;
}

const datatype *
any_datatype (const type_names *names)
{
  return &names->any;
}

bool
is_array_name (const type_names *names, span name)
{
  int defined = find (&names->typedefs, name);
  return find (&names->arrays.by_name, name) >= 0
         || (defined >= 0 && names->types.at[defined]->kind == DATA_ARRAY);
}

const datatype *
element_datatype (const datatype *type)
{
  return type->element ? type->element : &unknown_datatype;
}

bool
may_hold_pointer (const datatype *type)
{
  while (type->kind == DATA_ARRAY)
    type = type->element;
  if (type->kind == DATA_STRUCT)
    return !type->members->is_complete || type->members->holds_pointer;
  return type->kind != DATA_NUMBER;
}

bool
may_hold_borrowed (const datatype *type)
{
  while (type->kind == DATA_ARRAY)
    type = type->element;
  if (type->kind == DATA_STRUCT)
    return !type->members->is_complete || type->members->holds_borrowed;
  return type->kind != DATA_NUMBER && !type->is_owner;
}

bool
allows_store (const datatype *type)
{
  return type->element ? !type->element->is_const : may_hold_pointer (type);
}

bool
has_const_member (const datatype *type)
{
  return type->kind == DATA_STRUCT && type->members->has_const_member;
}
