/* For each family, a search from the visits that assign its register to their
   callers, which stops at those that preserve it.  */

#include "schedule/storage/clobbers.h"

#include "analysis/digraph.h"

struct clobbers
{
  int *first_visit; /* By symbol: visits are numbered through.  */
  VEC (const visit *) visits;
  bool **by_family; /* And by visit; null if no visit passes the family.  */
};

static bool
has_family (const grammar *g, const int_vec *attributes, int family_number)
{
  VEC_EACH (a, *attributes)
    if (g->attributes.at[*a].family == family_number)
      return true;
  return false;
}

bool
visit_preserves (const grammar *g, const visit *v, int family_number)
{
  return has_family (g, &v->inputs, family_number)
         && !has_family (g, &v->outputs, family_number);
}

bool
visit_clobbers (const clobbers *c, int symbol_number, int visit_number,
                int family_number)
{
  const bool *by_visit = c->by_family[family_number];
  return by_visit && by_visit[c->first_visit[symbol_number] + visit_number];
}

static digraph
find_callers (arena *memory, const grammar *g, const placement *where,
              const schedule *visits, const clobbers *c)
{
  digraph callers = digraph_new (memory, c->visits.count);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      int left = r->members.at[0].symbol;
      for (int v = 0;
           rule_is_recorded (where, r) && v < visits->visits[left].count; v++)
        VEC_EACH (s, visits->rules[i].visits[v])
          if (s->kind == STEP_VISIT)
            digraph_add (memory, callers,
                         c->first_visit[r->members.at[s->member].symbol]
                             + s->index,
                         c->first_visit[left] + v);
    }
  return callers;
}

const clobbers *
clobbers_compute (arena *memory, const grammar *g, const placement *where,
                  const schedule *visits)
{
  clobbers *c = NEW (memory, clobbers);
  c->first_visit = arena_ints (memory, g->symbols.count, 0);
  c->by_family = NEW_ARRAY (memory, bool *, g->families.count);
  for (int i = 0; i < g->symbols.count; i++)
    {
      c->first_visit[i] = c->visits.count;
      VEC_EACH (v, visits->visits[i])
        VEC_PUSH (memory, c->visits, v);
    }
  digraph callers = find_callers (memory, g, where, visits, c);
  int_vec *writers = NEW_ARRAY (memory, int_vec, g->families.count);
  for (int v = 0; v < c->visits.count; v++)
    {
      VEC_EACH (a, c->visits.at[v]->outputs)
        VEC_PUSH (memory, writers[g->attributes.at[*a].family], v);
      VEC_EACH (a, c->visits.at[v]->inputs)
        VEC_EACH (caller, callers.needs[v])
          VEC_PUSH (memory, writers[g->attributes.at[*a].family], *caller);
    }
  for (int f = 0; f < g->families.count; f++)
    {
      if (writers[f].count)
        c->by_family[f] = NEW_ARRAY (memory, bool, c->visits.count);
      while (writers[f].count)
        {
          int v = writers[f].at[--writers[f].count];
          if (c->by_family[f][v] || visit_preserves (g, c->visits.at[v], f))
            continue;
          c->by_family[f][v] = true;
          VEC_EACH (caller, callers.needs[v])
            VEC_PUSH (memory, writers[f], *caller);
        }
    }
  return c;
}
