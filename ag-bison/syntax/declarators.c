#include "syntax/declarators.h"

#include "support/text.h"
#include "syntax/cxx.h"

/* In tokens; it is copied for each declarator.  */
enum
{
  LONGEST_TYPE = 100
};

static bool
is_qualifier_or_star (const ctoken *t)
{
  return t->mark == '*' || span_is_one_of (t->where, "const volatile restrict");
}

/* The token after the word T of a type, and after its arguments.  */
static const ctoken *
skip_type_word (const ctoken *t)
{
  return span_is_one_of (t->where, TYPEOF_WORDS)
             ? ctoken_skip_group (t + 1)
             : skip_template_arguments (t + 1);
}

/* The name of the declarator at T, perhaps after specifiers; or null.  */
static const ctoken *
declared_name (const ctoken *t)
{
  const ctoken *first = t;
  while (t->kind == C_WORD || t->mark == '*' || span_is (t->where, "::"))
    t = t->kind == C_WORD ? skip_type_word (t) : t + 1;
  if (t->mark == '(' && t[1].mark == '*')
    {
      const ctoken *name = t + 1;
      while (is_qualifier_or_star (name))
        name++;
      const ctoken *suffix = ctoken_skip_group (t);
      bool is_name = name->kind == C_WORD && ctoken_is_one_of (name + 1, ")[")
                     && ctoken_is_one_of (suffix, "([");
      return is_name ? name : NULL;
    }
  bool is_name
      = t > first && t[-1].kind == C_WORD && ctoken_is_one_of (t, "=;,[");
  return is_name ? t - 1 : NULL;
}

const ctoken *
type_name_place (const ctoken *first)
{
  const ctoken *t = first;
  while (t->kind != C_END && t->mark != '[')
    if (t->mark == '(' && t[1].mark == '*')
      {
        for (t++; is_qualifier_or_star (t);)
          t++;
        if (t->mark != '(')
          break;
      }
    else if (skip_template_arguments (t) > t)
      t = skip_template_arguments (t);
    else
      t = ctoken_next (t);
  return t;
}

const char *
assignable_type (arena *memory, const ctoken *first, const ctoken *end)
{
  const ctoken *object = end;
  while (object > first && object[-1].kind == C_WORD)
    object--;
  text *out = text_new (memory);
  text_puts (out, ctoken_join (memory, first, object));
  for (const ctoken *t = object; t < end; t++)
    if (!span_is_one_of (t->where, "const register"))
      text_printf (out, "%.*s ", span_length (t->where), span_bytes (t->where));
  return out->bytes;
}

/* The end of the specifiers that all declarators share.  */
static const ctoken *
skip_specifiers (const ctoken *t, const ctoken *first_name)
{
  while (t < first_name && !ctoken_is_one_of (t, "*(")
         && !is_reference_mark (t))
    t = skip_type_word (t);
  return t;
}

static const char *
declared_type (arena *memory, const char *specifiers, const ctoken *stars,
               const ctoken *name)
{
  const char *whole = arena_printf (memory, "%s %s", specifiers,
                                    ctoken_join (memory, stars, name));
  ctoken_vec words = ctoken_split (memory, span_of_string (memory, whole));
  return assignable_type (memory, words.at, &VEC_LAST (words));
}

declarator_vec
split_declaration (arena *memory, const ctoken *first)
{
  declarator_vec found = { 0 };
  const ctoken *name = first->kind == C_WORD ? declared_name (first) : NULL;
  if (!name || name == first || name - first > LONGEST_TYPE
      || span_is (name[-1].where, "::")
      || span_is_one_of (first->where, "return goto else sizeof delete throw"))
    return found;
  const ctoken *t = skip_specifiers (first, name);
  const char *specifiers = ctoken_join (memory, first, t);
  while (name)
    {
      const ctoken *equals = ctoken_find (t, "=,;");
      const ctoken *end = ctoken_find (equals, ",;");
      VEC_PUSH (memory, found,
                (declarator){
                    first, name, declared_type (memory, specifiers, t, name),
                    ctoken_join (memory, name + 1, equals),
                    end > equals + 1 ? equals + 1 : NULL, end, false });
      t = end + 1;
      name = end->mark == ',' ? declared_name (t) : NULL;
    }
  return found;
}

declarator_vec
split_cxx_declaration (arena *memory, const ctoken *first)
{
  declarator_vec found = { 0 };
  const ctoken *name = find_declared_name (first);
  if (!name || name->mark || name - first > LONGEST_TYPE)
    return split_declaration (memory, first);
  /* That declares a function.  */
  if (name[1].mark == '(' && name[2].mark == ')')
    return found;
  const ctoken *t = skip_specifiers (first, name);
  const char *specifiers = ctoken_join (memory, first, t);
  while (name->kind == C_WORD)
    {
      const ctoken *value = name + 1;
      while (value->mark == '[')
        value = ctoken_skip_group (value);
      const ctoken *end = find_separator (value, ",;");
      bool is_direct = ctoken_is_one_of (value, "({");
      VEC_PUSH (memory, found,
                (declarator){ first, name,
                              declared_type (memory, specifiers, t, name),
                              ctoken_join (memory, name + 1, value),
                              is_direct         ? value
                              : end > value + 1 ? value + 1
                                                : NULL,
                              end, is_direct });
      if (end->mark != ',')
        break;
      for (name = t = end + 1;
           is_qualifier_or_star (name) || is_reference_mark (name);)
        name++;
    }
  return found;
}

#define STANDARD_TEMPLATES                                                     \
  "array vector deque list forward_list set multiset map multimap "            \
  "unordered_set unordered_multiset unordered_map unordered_multimap stack "   \
  "queue priority_queue valarray initializer_list pair tuple optional "        \
  "function shared_ptr weak_ptr reference_wrapper atomic complex lock_guard "  \
  "unique_lock shared_lock scoped_lock subrange"

bool
may_deduce_arguments (const declarator *d)
{
  const ctoken *first = d->first + span_is (d->first->where, "const");
  const ctoken *end = skip_qualified_name (first);
  if (!d->initializer || end == first || end[-1].kind != C_WORD
      || end->kind != C_WORD || !ctoken_is_one_of (end + 1, "=({")
      || ctoken_is_one_of (d->name - 1, "*&") || *d->after)
    return false;
  span name = end[-1].where;
  if (span_is (first->where, "std"))
    return span_is_one_of (name, STANDARD_TEMPLATES)
           || span_contains (name, "basic_")
           || span_contains (name, "_distribution")
           || (span_contains (name, "_iterator")
               && !span_is (end[-3].where, ">"))
           || span_contains (name, "_view");
  if (span_is_one_of (name, "string auto") || span_contains (name, "stream"))
    return false;
  /* Of other names, only a use like a constructor's says that they may be.  */
  return d->is_direct ? d->initializer->partner > 1
                      : span_equal (d->initializer->where, name)
                            && ctoken_is_one_of (d->initializer + 1, "({");
}
