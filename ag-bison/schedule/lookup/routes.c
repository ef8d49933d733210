#include "schedule/lookup/routes.h"

const statement *
early_text (const grammar *g, const lookups *found, int early_number)
{
  const early_statement *e = &found->early.at[early_number];
  return &g->rules.at[e->rule].statements.at[e->statement];
}

route
route_to (const grammar *g, const lookups *found, int rule_number,
          int occurrence_number, int dot)
{
  const rule *r = &g->rules.at[rule_number];
  int origin = occurrence_origin (r, occurrence_number);
  const occurrence *o = &r->occurrences.at[origin];
  int early = o->definition == NONE
                  ? NONE
                  : found->early_of[rule_number][o->definition];
  if (early != NONE)
    return (route){ ROUTE_EARLY, dot - found->early.at[early].home, early,
                    int_vec_find (&r->statements.at[o->definition].targets,
                                  origin) };
  if (!o->member && found->is_routed[o->attribute])
    return (route){ ROUTE_ONWARD, dot, o->attribute, 0 };
  if (occurrence_is_walk (g, o))
    return (route){ ROUTE_NOTHING, 0, 0, 0 };
  return (route){ ROUTE_SYNTHESIZED, dot - o->member,
                  g->attributes.at[o->attribute].family, 0 };
}

int_vec
early_in_state (arena *memory, const lookups *found, const grammar *g,
                const state *in)
{
  int_vec homed = { 0 };
  VEC_EACH (it, in->items)
    for (int i = 0; i < g->rules.at[it->rule].statements.count; i++)
      {
        int number = found->early_of[it->rule][i];
        if (number != NONE && found->early.at[number].home == it->dot)
          VEC_PUSH (memory, homed, number);
      }
  return homed;
}
