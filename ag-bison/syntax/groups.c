#include "syntax/groups.h"

#include <string.h>

#include "syntax/cxx.h"
#include "syntax/declarators.h"

static bool
has_word (const ctoken *t, const ctoken *end, const char *words)
{
  while (t < end && !span_is_one_of (t->where, words))
    t++;
  return t < end;
}

/* As in "$1.v | std::views::reverse" and "std::begin ($1.v)".  */
static bool
is_viewed_whole (const declarator *d, const ctoken *reference)
{
  return reference + 3 < d->end
         && (reference[3].mark == '|'
                 ? makes_view (reference, d->end)
                 : ctoken_is_one_of (reference + 3, ",)}")
                       && makes_view (d->initializer, reference));
}

/* The type of an auto local is spelt far from its block, where neither a lambda
   nor the parser's own names may stand.  */
static bool
is_bound_to_block (const declarator *d)
{
  bool is_auto = has_word (d->first, d->name, "auto");
  bool may_point
      = is_auto || strchr (d->before, '*') || strstr (d->before, "iterator");
  if (is_reference_mark (d->name - 1) || (is_auto && d->name[-1].mark == ')')
      || has_word (d->first, d->name, "string_view span"))
    return true;
  if (is_auto
      && (!d->initializer || d->is_direct || d->initializer->mark == '{'))
    return true;
  bool is_deduced = is_auto || may_deduce_arguments (d);
  for (const ctoken *t = d->initializer; t && t < d->end; t++)
    if ((lambda_body (t) && (is_deduced || strstr (d->before, "function")))
        /* The type of a view shows whether the attribute is const there.  */
        || (is_auto && t->kind == C_REFERENCE && t[1].mark == '.'
            && is_viewed_whole (d, t))
        || (may_point && t[-1].mark == '.' && t[1].mark == '('
            && span_is_one_of (t->where, POINTING_METHODS))
        || (is_auto && t->kind == C_WORD
            && (!strncmp (span_bytes (t->where), "yy", 2)
                || span_is (t->where, "this")))
        || (is_auto && t->mark == '(' && t[1].mark == '{'))
      return true;
  return false;
}

/* Add the names that S declares; return whether they cannot be stored.  */
static bool
add_names (arena *memory, const cstatement *s, span_vec *names)
{
  if (s->kind != C_SIMPLE)
    return false;
  const ctoken *binding = find_declared_name (skip_cxx_attributes (s->first));
  if (binding && binding->mark == '[')
    {
      for (const ctoken *t = binding; t < ctoken_skip_group (binding); t++)
        if (t->kind == C_WORD)
          VEC_PUSH (memory, *names, t->where);
      return true;
    }
  bool is_bound = skip_cxx_attributes (s->first) > s->first;
  declarator_vec locals
      = split_cxx_declaration (memory, skip_cxx_attributes (s->first));
  VEC_EACH (d, locals)
    {
      VEC_PUSH (memory, *names, d->name->where);
      is_bound |= is_bound_to_block (d);
    }
  return is_bound;
}

static bool
names_any (const cstatement *s, const span_vec *names)
{
  for (const ctoken *t = s->first; t < s->end; t++)
    if (t->kind == C_WORD
        && (t == s->first || !span_is_one_of (t[-1].where, ". -> ::"))
        && span_is_among (t->where, *names))
      return true;
  return false;
}

/* NAMES, but for those that S hides, as "$$.f (x) = ...;" hides x.  */
static span_vec
visible_names (arena *memory, const cstatement *s, const span_vec *names,
               const span_vec *called)
{
  span_vec hidden = { 0 }, visible = { 0 };
  for (const ctoken *t = s->first; t + 3 < s->end; t++)
    if (t->kind == C_REFERENCE && t[1].mark == '.' && t[3].mark == '('
        && ctoken_skip_group (t + 3)->mark == '='
        && span_is_among (t[2].where, *called))
      for (int i = 1; i < t[3].partner; i += 2)
        VEC_PUSH (memory, hidden, t[3 + i].where);
  if (!hidden.count)
    return *names;
  VEC_EACH (name, *names)
    if (!span_is_among (*name, hidden))
      VEC_PUSH (memory, visible, *name);
  return visible;
}

/* The name that D first gives its constructor, which may keep a reference to
   it, as in "Writer w (text);".  Else null.  */
static const ctoken *
find_lent_name (const declarator *d)
{
  if (!d->is_direct
      || (has_word (d->first, d->name, "std")
          && !has_word (d->first, d->name,
                        "lock_guard unique_lock scoped_lock")))
    return NULL;
  const ctoken *first = d->name + 2 + (d->name[2].mark == '*');
  return first->kind == C_WORD && ctoken_is_one_of (first + 1, ",)}") ? first
                                                                      : NULL;
}

static bool
is_named_after (const cstatement_vec *all, int at, span name)
{
  span_vec names = { &name, 1, 1 };
  for (int i = at + 1; i < all->count; i++)
    if (names_any (all->at[i], &names))
      return true;
  return false;
}

/* An object that the block never names again is there for its destructor.  */
static bool
is_scope_guard (const cstatement_vec *all, int at, const declarator *d)
{
  const ctoken *t = d->initializer;
  bool calls_constructor
      = t && t->kind == C_WORD && ctoken_is_one_of (t + 1, "({")
        && t[2].kind == C_WORD && ctoken_skip_group (t + 1) == d->end
        && (span_is (d->name[-1].where, "auto")
            || span_equal (d->name[-1].where, t->where));
  return (find_lent_name (d) || calls_constructor)
         && !is_named_after (all, at, d->name->where);
}

/* Whether S is "(void) NAME;" or "NAME.f (...);", which want no value.  */
static bool
ignores_value (const cstatement *s, span name)
{
  const ctoken *t = s->first;
  if (s->end - t < 5)
    return false;
  if (t->mark == '(')
    return span_is (t[1].where, "void") && t[4].mark == ';';
  return span_equal (t->where, name) && t[1].mark == '.' && t[3].mark == '('
         && ctoken_skip_group (t + 3)->mark == ';';
}

/* Whether D, which a group declares, is there for its destructor: it is never
   named, or it is made of a lambda and nothing wants its value.  */
static bool
acts_at_end (const cstatement_vec *all, int at, const declarator *d)
{
  if (d->name[-1].mark == '*'
      || span_is_one_of (d->name[-1].where, "bool char short int long unsigned "
                                            "float double size_t"))
    return false;
  bool takes_lambda = false;
  for (const ctoken *t = d->initializer; t && t < d->end; t++)
    takes_lambda |= t > d->initializer && lambda_body (t);
  span name = d->name->where;
  span_vec names = { &name, 1, 1 };
  for (int i = at + 1; i < all->count; i++)
    if (names_any (all->at[i], &names)
        && !(takes_lambda && ignores_value (all->at[i], name)))
      return false;
  return true;
}

static bool
declares_scope_guard (arena *memory, const cstatement_vec *all, int at)
{
  if (all->at[at]->kind != C_SIMPLE)
    return false;
  declarator_vec locals = split_cxx_declaration (
      memory, skip_cxx_attributes (all->at[at]->first));
  VEC_EACH (d, locals)
    if (acts_at_end (all, at, d))
      return true;
  return false;
}

/* Whether S needs NAME as a constant: for another constant, in the arguments of
   a template, as the size of a declared array, or after "case" or
   "if constexpr".  */
static bool
needs_constant (const cstatement *s, span name)
{
  const ctoken *end = s->first;
  for (const ctoken *t = s->first + 1; t < s->end; t++)
    {
      if (t >= end
          && span_is_one_of (t[-1].where, "case constexpr static_assert"))
        end = ctoken_find (t, span_is (t[-1].where, "case") ? ":" : ";");
      else if (t >= end && ctoken_is_constant_if (t - 1))
        end = ctoken_skip_group (t);
      else if (t >= end && t[-1].kind == C_WORD)
        end = t->mark == '[' && t - s->first >= 2
                      && (t[-2].kind == C_WORD || t[-2].mark == '>')
                  ? ctoken_skip_group (t)
                  : skip_template_arguments (t);
      if (t < end && span_equal (t->where, name))
        return true;
    }
  return false;
}

/* Any other constant is a local like all others.  */
static bool
must_stay_constant (const cstatement_vec *all, int at, const declarator *d)
{
  if (has_word (d->first, d->name, "constexpr")
      && (!span_is (d->first->where, "constexpr")
          || has_word (d->first, d->name, "auto static")))
    return true;
  if (has_word (d->first, d->name, "const constexpr"))
    for (int i = at + 1; i < all->count; i++)
      if (needs_constant (all->at[i], d->name->where))
        return true;
  return false;
}

int
find_group_end (arena *memory, const cstatement_vec *all, int first,
                const span_vec *called)
{
  span_vec names = { 0 };
  if (span_is_one_of (all->at[first]->first->where, "using namespace"))
    return all->count - 1;
  bool is_bound = add_names (memory, all->at[first], &names);
  declarator_vec locals = { 0 };
  if (all->at[first]->kind == C_SIMPLE)
    locals = split_cxx_declaration (memory, all->at[first]->first);
  VEC_EACH (d, locals)
    if (is_scope_guard (all, first, d))
      return all->count - 1;
    else
      is_bound |= must_stay_constant (all, first, d);
  if (!is_bound)
    return -1;
  /* The locals that are declared on the way become plain variables too.  */
  int last = first;
  for (int i = first + 1; i < all->count; i++)
    {
      span_vec visible = visible_names (memory, all->at[i], &names, called);
      if (names_any (all->at[i], &visible))
        while (last < i)
          add_names (memory, all->at[++last], &names);
    }
  for (int i = first; i <= last; i++)
    if (declares_scope_guard (memory, all, i))
      return all->count - 1;
  return last;
}
