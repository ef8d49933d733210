#include "analysis/suspects.h"

#include "analysis/induction.h"

typedef struct
{
  const dependencies *d;
  const relation *io;
  relation *suspects;
  worklist rules;
} search;

/* Whether a suspect edge of the left-hand side can run through the edge by
   which PORT needs NEEDED.  WHOLE is the closed graph of the rule.  */
static bool
serves_suspect (relation whole, relation left, int port, int needed)
{
  for (int vertex = 0; vertex < left.size; vertex++)
    if (relation_has (whole, vertex, port)
        && bitset_meets (relation_row (left, vertex),
                         relation_row (whole, needed), left.width))
      return true;
  return false;
}

static void
search_rule (search *s, int rule_number)
{
  const grammar *g = s->d->g;
  const rule *r = &g->rules.at[rule_number];
  relation left = s->suspects[r->members.at[0].symbol];
  relation whole = rule_with_graphs (s->d, rule_number, s->io, 1);
  relation_close (s->d->room, whole);
  for (int k = 1; k < r->members.count; k++)
    {
      int child = r->members.at[k].symbol;
      int first = s->d->rules[rule_number].first[k];
      relation io = s->io[child];
      for (int vertex = 0; vertex < io.size; vertex++)
        BITSET_EACH (needed, relation_row (io, vertex), io.width)
          if (!relation_has (s->suspects[child], vertex, needed)
              && (relation_has (whole, first + needed, first + vertex)
                  || serves_suspect (whole, left, first + vertex,
                                     first + needed)))
            {
              relation_add (s->suspects[child], vertex, needed);
              worklist_add_all (&s->rules, g->symbols.at[child].rules);
            }
    }
}

const relation *
suspect_edges (arena *memory, const dependencies *d)
{
  arena *scratch = arena_new ();
  search s = { d, induce (scratch, d, INDUCE_UPWARD)->graphs,
               symbol_graphs_new (memory, d),
               worklist_new (scratch, d->g->rules.count) };
  worklist_add_all (&s.rules, d->useful);
  while (s.rules.count)
    search_rule (&s, worklist_take (&s.rules));
  arena_free (scratch);
  return s.suspects;
}

const dependencies *
suspect_dependencies (arena *memory, const dependencies *d)
{
  const relation *suspects = suspect_edges (memory, d);
  bool *is_chosen = NEW_ARRAY (memory, bool, d->g->attributes.count);
  for (int s = 0; s < d->g->symbols.count; s++)
    for (int vertex = 0; vertex < suspects[s].size; vertex++)
      BITSET_EACH (needed, relation_row (suspects[s], vertex),
                   suspects[s].width)
        {
          is_chosen[d->attributes[s].at[vertex]] = true;
          is_chosen[d->attributes[s].at[needed]] = true;
        }
  return dependencies_new (memory, d->g, is_chosen, d->policy);
}
