/* What the references, structured bindings and closures of C++ refer to.  If
   the address of one is kept, that object must last, since a copy would be
   another.  */

#include "access/objects.h"
#include "access/paths.h"
#include "access/tracer.h"
#include "syntax/cxx.h"

/* The token after the members, elements and accessors that follow NAME.  */
static const ctoken *
skip_parts (const ctoken *name)
{
  const ctoken *t = name + 1;
  for (;;)
    if (t->mark == '['
        || (t->mark == '(' && t > name + 1
            && span_is_one_of (t[-1].where, "at front back top value")))
      t = ctoken_skip_group (t);
    else if (span_is_one_of (t->where, ". ->") && t[1].kind == C_WORD)
      t += 2;
    else
      return t;
}

static void
add_referents (tracer *tr, int index, origin_vec places)
{
  VEC_EACH (o, places)
    if (o->kind != ORIGIN_TEMPORARY || o->mention < index)
      add_origin (tr, &tr->found->temporaries.at[index].referents, *o);
}

/* The alias refers to a part of the variable NAME, or to what that points to.
   Return whether this is sure; an iterator may lead anywhere.  */
static bool
refer_into (tracer *tr, int index, const ctoken *name, bool is_followed)
{
  operand whole = named_operand (tr, name);
  bool is_pointer = whole.type->kind == DATA_POINTER;
  add_referents (tr, index,
                 is_pointer && is_followed ? load (tr, whole).origins
                                           : whole.origins);
  return is_pointer || whole.mention >= 0
         || !(name[-1].mark == '*' || span_is (name[1].where, "->"));
}

void
bind_alias (tracer *tr, int index, const ctoken *first, const ctoken *end)
{
  if (ctoken_is_one_of (first, "({") && ctoken_skip_group (first) == end)
    first++, end--;
  const ctoken *name = first;
  while (name->mark == '*')
    name++;
  bool is_known = is_name (name) && skip_parts (name) == end
                  && refer_into (tr, index, name, first + 1 != end);
  tr->found->temporaries.at[index].has_known_referents = is_known;
}

/* The parenthesis of "std::f (..., T"; or null.  */
static const ctoken *
find_algorithm (const tracer *tr, const ctoken *t)
{
  const ctoken *start = tr->found->code.tokens.at;
  for (int depth = 0; t > start && depth >= 0;)
    {
      t--;
      depth += ctoken_is_one_of (t, ")]}") - ctoken_is_one_of (t, "([{");
    }
  return t - start >= 3 && t->mark == '(' && span_is (t[-3].where, "std")
             ? t
             : NULL;
}

void
bind_lambda_parameter (tracer *tr, int index, const ctoken *lambda)
{
  const ctoken *open = find_algorithm (tr, lambda);
  int ranges = 0;
  bool is_known = true;
  for (const ctoken *t = open ? open + 1 : lambda; t < lambda;
       t = find_separator (t, ",") + 1)
    {
      const ctoken *end = find_separator (t, ",");
      if (end->mark != ',')
        break;
      if (is_name (t) && skip_parts (t) + 2 == end
          && span_is_one_of (end[-3].where, "begin cbegin rbegin crbegin"))
        {
          is_known &= refer_into (tr, index, t, true);
          ranges++;
        }
    }
  tr->found->temporaries.at[index].has_known_referents = is_known && ranges;
}

/* Closures.  */

/* Whether the lambda at OPEN goes to no function that may only call it.  */
static bool
is_stored (const tracer *tr, const ctoken *open)
{
  const ctoken *start = tr->found->code.tokens.at, *t = open;
  int depth = 0;
  while (t > start && depth >= 0 && (depth || t->mark != ';'))
    {
      t--;
      depth += ctoken_is_one_of (t, ")]}") - ctoken_is_one_of (t, "([{");
    }
  if (depth >= 0 || t->mark != '(' || t == start || t[-1].kind != C_WORD)
    return true;
  if (t - start >= 2 && t[-2].mark == '.')
    return is_library_method (t[-1].where, true);
  return span_is_one_of (t[-1].where, "bind function")
         || is_variable (tr, t - 1);
}

static bool
is_used_between (const temporary *own, const ctoken *first, const ctoken *end,
                 const ctoken **use)
{
  VEC_EACH (each, own->uses)
    if (first < *each && *each < end)
      {
        *use = *each;
        return true;
      }
  return false;
}

/* Whether SOURCE stands in the initializer of VIEW, or in a statement that
   assigns or fills VIEW.  */
static bool
is_made_of (const temporary *view, const temporary *source, const ctoken **use)
{
  if (is_used_between (source, view->name, view->end, use))
    return true;
  VEC_EACH (name, view->uses)
    if (((*name)[1].mark == '='
         || ((*name)[1].mark == '.'
             && span_is_one_of ((*name)[2].where, MODIFIERS)))
        && is_used_between (source, *name, ctoken_find (*name, ";"), use))
      return true;
  return false;
}

/* Add the variables of the code that the temporary INDEX is a view of.  */
static void
add_viewed (tracer *tr, origin_vec *into, int index)
{
  const temporary *all = tr->found->temporaries.at;
  int_vec views = { 0 };
  if (all[index].is_view)
    VEC_PUSH (tr->scratch, views, index);
  for (int v = 0; v < views.count; v++)
    VEC_EACH (i, tr->in_scope)
      {
        const temporary *source = &all[*i];
        const ctoken *use = NULL;
        if (source->is_in_head || source->type->kind == DATA_NUMBER
            || (source->name[1].mark == '=' && lambda_body (source->name + 2))
            || !is_made_of (&all[views.at[v]], source, &use))
          continue;
        if (source->is_view)
          int_vec_add (tr->scratch, &views, *i);
        else if (source->type->kind != DATA_POINTER
                 && !span_is (use[1].where, "->") && use[-1].mark != '*')
          add_origin (tr, into, (origin){ ORIGIN_TEMPORARY, .mention = *i });
      }
}

origin_vec
captured_origins (tracer *tr, const ctoken *open)
{
  origin_vec held = { 0 };
  if (tr->next->mark == '(')
    return held;
  for (int i = tr->found->mentions.count; i--;)
    {
      const mention *m = &tr->found->mentions.at[i];
      if (m->token < open || tr->next <= m->token)
        continue;
      if (is_captured_by_reference (open, m->token))
        add_origin (tr, &held, (origin){ ORIGIN_ADDRESS, .mention = i });
      else if (may_hold_pointer (m->type))
        add_origin (tr, &held, (origin){ ORIGIN_VALUE, .mention = i });
    }
  VEC_EACH (index, tr->in_scope)
    {
      const temporary *own = &tr->found->temporaries.at[*index];
      const ctoken *use = NULL;
      if (!is_used_between (own, open, tr->next, &use))
        continue;
      if (is_captured_by_reference (open, use))
        add_origin (tr, &held, (origin){ ORIGIN_TEMPORARY, .mention = *index });
      add_origins (tr, &held, own->points_to);
      add_viewed (tr, &held, *index);
    }
  /* To write behind what is made of a closure is not to write these.  */
  bool is_sure = is_stored (tr, open);
  VEC_EACH (o, held)
    {
      o->is_indirect = o->is_captured = true;
      o->is_guess |= !is_sure;
    }
  return held;
}
