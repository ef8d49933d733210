/* What the references and structured bindings of C++ refer to.  If the address
   of one is kept, that object must last, since a copy would be another.  */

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
