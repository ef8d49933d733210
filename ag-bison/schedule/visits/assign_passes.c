/* Bochmann, "Semantic evaluation from left to right" (1976), as a longest path.
   A dependency that runs against a pass costs one more, so none may lie on a
   cycle of attributes.  The time is linear in the edges of the rules.  */

#include "schedule/visits/assign_passes.h"

#include "schedule/visits/sequencer.h"

/* Graphs on attributes.  */
typedef struct
{
  digraph all;
  digraph against; /* The edges that must reach into an earlier pass.  */
} precedence;

/* Whether a dependency of member K on member J has any bearing on passes.  */
static bool
binds (const placement *where, region_policy policy, int rule_number, int k,
       int j)
{
  if (!j || j == k || member_stays_open (where, rule_number, j))
    return true;
  return policy == REGIONS_TOGETHER && k
         && !member_stays_open (where, rule_number, k);
}

static void
add_rule (arena *memory, precedence p, const dependencies *d,
          const placement *where, region_policy policy, int rule_number)
{
  const rule *r = &d->g->rules.at[rule_number];
  relation needs = d->rules[rule_number].needs;
  occurrence *ports = NEW_ARRAY (memory, occurrence, needs.size);
  for (int port = 0; port < needs.size; port++)
    ports[port] = r->occurrences.at[port_occurrence (d, rule_number, port)];
  for (int port = 0; port < needs.size; port++)
    BITSET_EACH (needed, relation_row (needs, port), needs.width)
      {
        const occurrence *to = &ports[port], *from = &ports[needed];
        if (!binds (where, policy, rule_number, to->member, from->member))
          continue;
        digraph_add (memory, p.all, to->attribute, from->attribute);
        if (to->member && from->member >= to->member)
          digraph_add (memory, p.against, to->attribute, from->attribute);
      }
}

/* Each of NEEDED must be ready with at least COUNT passes to go.  */
static void
hasten (int *to_go, components parts, int_vec needed, int count)
{
  VEC_EACH (a, needed)
    if (to_go[parts.of[*a]] < count)
      to_go[parts.of[*a]] = count;
}

static int
count_passes (arena *memory, precedence p, int *pass_of)
{
  components parts = digraph_components (memory, p.all);
  int *to_go = NEW_ARRAY (memory, int, parts.count);
  int last = 0;
  for (int i = p.all.size - 1; i >= 0; i--)
    {
      int a = parts.order[i];
      int own = to_go[parts.of[a]];
      hasten (to_go, parts, p.all.needs[a], own);
      hasten (to_go, parts, p.against.needs[a], own + 1);
      if (to_go[parts.of[a]] > own)
        return 0;
      if (own > last)
        last = own;
    }
  for (int a = 0; a < p.all.size; a++)
    pass_of[a] = last - to_go[parts.of[a]];
  return last + 1;
}

int
assign_passes (const dependencies *d, const placement *where,
               region_policy policy, int *pass_of)
{
  arena *scratch = arena_new ();
  precedence p = { digraph_new (scratch, d->g->attributes.count),
                   digraph_new (scratch, d->g->attributes.count) };
  VEC_EACH (number, d->useful)
    add_rule (scratch, p, d, where, policy, *number);
  int count = count_passes (scratch, p, pass_of);
  arena_free (scratch);
  return count;
}
