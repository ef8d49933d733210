#include "emit/results.h"

/* The left-hand side takes the frame of the first symbol, where a copy from
   that symbol is already in place.  */
static bool
needs_storing (const reduction *at, int attribute_number)
{
  const grammar *g = at->p->g;
  const bool *in_tree = at->p->where->in_tree;
  const attribute *result = &g->attributes.at[attribute_number];
  const occurrence *from = &at->names.r->occurrences.at[occurrence_origin (
      at->names.r, member_occurrence (g, at->names.r, 0, attribute_number))];
  bool is_in_place
      = from->member == 1 && from->definition == NONE
        && !in_tree[from->attribute]
        && g->attributes.at[from->attribute].family == result->family;
  return !result->is_inherited && !in_tree[attribute_number]
         && !g->families.at[result->family].is_walk && !is_in_place;
}

void
read_results (reduction *at)
{
  const grammar *g = at->p->g;
  VEC_EACH (a, member_symbol (g, at->names.r, 0)->attributes)
    {
      int own = member_occurrence (g, at->names.r, 0, *a);
      if (needs_storing (at, *a)
          && at->p->where->rules[at->rule].known[own] <= at->moment)
        reduction_read (at, own);
    }
}

void
store_results (reduction *at)
{
  const grammar *g = at->p->g;
  read_results (at);
  VEC_EACH (a, member_symbol (g, at->names.r, 0)->attributes)
    if (needs_storing (at, *a))
      write_copy (
          at->w, &attribute_family (g, *a)->type,
          arena_printf (at->w->memory, "%s.%s", reduction_frame (at, 0),
                        family_field (at->w, g->attributes.at[*a].family)),
          reduction_read (at, member_occurrence (g, at->names.r, 0, *a)));
}
