#include "syntax/groups.h"

#include <string.h>

#include "syntax/cxx.h"
#include "syntax/declarators.h"

/* What these give points into their object.  */
#define POINTING_METHODS                                                       \
  "begin end cbegin cend rbegin rend find lower_bound upper_bound "            \
  "equal_range data c_str emplace try_emplace insert"

static bool
has_word (const ctoken *t, const ctoken *end, const char *words)
{
  while (t < end && !span_is_one_of (t->where, words))
    t++;
  return t < end;
}

/* The type of an auto local is spelt far from its block, where neither a lambda
   nor the parser's own names may stand.  */
static bool
is_bound_to_block (const declarator *d)
{
  bool is_auto = has_word (d->first, d->name, "auto");
  bool may_point
      = is_auto || strchr (d->before, '*') || strstr (d->before, "iterator");
  if (is_reference_mark (d->name - 1)
      || has_word (d->first, d->name, "string_view span"))
    return true;
  if (is_auto
      && (!d->initializer || d->is_direct || d->initializer->mark == '{'))
    return true;
  for (const ctoken *t = d->initializer; t && t < d->end; t++)
    if ((lambda_body (t) && (is_auto || strstr (d->before, "function")))
        || (may_point && t[-1].mark == '.' && t[1].mark == '('
            && span_is_one_of (t->where, POINTING_METHODS))
        || (is_auto && t->kind == C_WORD
            && (!strncmp (span_bytes (t->where), "yy", 2)
                || span_is (t->where, "this")))
        || (is_auto && t->mark == '(' && t[1].mark == '{'))
      return true;
  return false;
}

typedef VEC (span) name_vec;

/* Add the names that S declares; return whether they cannot be stored.  */
static bool
add_names (arena *memory, const cstatement *s, name_vec *names)
{
  if (s->kind != C_SIMPLE)
    return false;
  const ctoken *binding = find_declared_name (s->first);
  if (binding && binding->mark == '[')
    {
      for (const ctoken *t = binding; t < ctoken_skip_group (binding); t++)
        if (t->kind == C_WORD)
          VEC_PUSH (memory, *names, t->where);
      return true;
    }
  bool is_bound = false;
  declarator_vec locals = split_cxx_declaration (memory, s->first);
  VEC_EACH (d, locals)
    {
      VEC_PUSH (memory, *names, d->name->where);
      is_bound |= is_bound_to_block (d);
    }
  return is_bound;
}

static bool
names_any (const cstatement *s, const name_vec *names)
{
  for (const ctoken *t = s->first; t < s->end; t++)
    if (t->kind == C_WORD
        && (t == s->first || !span_is_one_of (t[-1].where, ". -> ::")))
      VEC_EACH (name, *names)
        if (span_equal (*name, t->where))
          return true;
  return false;
}

int
find_group_end (arena *memory, const cstatement_vec *all, int first)
{
  name_vec names = { 0 };
  if (span_is (all->at[first]->first->where, "using"))
    return all->count - 1;
  if (!add_names (memory, all->at[first], &names))
    return -1;
  /* The locals that are declared on the way become plain variables too.  */
  int last = first;
  for (int i = first + 1; i < all->count; i++)
    if (names_any (all->at[i], &names))
      while (last < i)
        add_names (memory, all->at[++last], &names);
  return last;
}
