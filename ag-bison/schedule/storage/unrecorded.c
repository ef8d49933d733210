#include "schedule/storage/unrecorded.h"

#include "analysis/digraph.h"
#include "analysis/worklist.h"

/* Whether the child at K leaves at least one record in any parse.  */
static bool
brings_record (const grammar *g, const placement *where, int rule_number, int k,
               const bool *always_records)
{
  return where->rules[rule_number].closes[k] == MOMENT_LATER
         && always_records[g->rules.at[rule_number].members.at[k].symbol];
}

static const bool *
find_always_recording (arena *memory, const grammar *g, const placement *where,
                       const rule_storage *storage)
{
  bool *always = NEW_ARRAY (memory, bool, g->symbols.count);
  worklist pending = worklist_new (memory, g->rules.count);
  for (int i = 0; i < g->symbols.count; i++)
    {
      always[i] = where->is_open[i];
      worklist_add_all (&pending, g->symbols.at[i].rules);
    }
  while (pending.count)
    {
      int number = worklist_take (&pending);
      const rule *r = &g->rules.at[number];
      int left = r->members.at[0].symbol;
      bool records = storage[number].has_record;
      for (int k = 1; k <= r->length; k++)
        records |= brings_record (g, where, number, k, always);
      if (always[left] && !records)
        {
          always[left] = false;
          worklist_add_all (&pending, g->symbols.at[left].users);
        }
    }
  return always;
}

/* A new record does no harm if the rule cannot repeat, or if a child brings one
   anyway.  A first child that may be a left recursion does not count, as all
   its levels could share one record.  */
const bool *
find_unrecorded_rules (arena *memory, const grammar *g, const placement *where,
                       const rule_storage *storage)
{
  const bool *always = find_always_recording (memory, g, where, storage);
  digraph holds = digraph_new (memory, g->symbols.count);
  VEC_EACH (r, g->rules)
    for (int k = 1; r->is_useful && k <= r->length; k++)
      digraph_add (memory, holds, r->members.at[0].symbol,
                   r->members.at[k].symbol);
  components parts = digraph_components (memory, holds);
  bool *repeats = parts.on_cycle;
  digraph_spread (memory, holds, repeats);

  bool *is_unrecorded = NEW_ARRAY (memory, bool, g->rules.count);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      int left = r->members.at[0].symbol;
      is_unrecorded[i] = rule_is_recorded (where, r) && !storage[i].has_record
                         && repeats[left];
      for (int k = 1; is_unrecorded[i] && k <= r->length; k++)
        if (k > 1 || parts.of[r->members.at[k].symbol] != parts.of[left])
          is_unrecorded[i] = !brings_record (g, where, i, k, always);
    }
  return is_unrecorded;
}
