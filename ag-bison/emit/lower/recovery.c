#include "emit/lower/recovery.h"

#include <string.h>

#include "emit/ir/print.h"

static bool
has_error_rules (const grammar *g)
{
  VEC_EACH (r, g->rules)
    for (int k = 1; r->number != NONE && k <= r->length; k++)
      if (!strcmp (member_symbol (g, r, k)->name, "error"))
        return true;
  return false;
}

const bool *
find_losable_subtrees (arena *memory, const plan *p)
{
  const grammar *g = p->g;
  if (p->tree == TREE_NONE || !has_error_rules (g))
    return NULL;
  bool *is_losable = NEW_ARRAY (memory, bool, g->symbols.count);
  bool has_any = false;
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      for (int k = 1; r->is_useful && k <= r->length; k++)
        {
          int moment = p->where->rules[i].closes[k];
          if (MOMENT_EARLY < moment && moment < MOMENT_REDUCE)
            has_any = is_losable[r->members.at[k].symbol] = true;
        }
    }
  return has_any ? is_losable : NULL;
}

static void
print_requirement (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "YYAG_REQUIRE_SUBTREE (%s);", ir_spell (p, step->from));
}

void
require_subtrees (site *at, const bool *is_losable)
{
  static const ir_operation require = { "require", print_requirement, true };
  for (int k = 1; is_losable && k <= at->code->dot; k++)
    if (is_losable[at->r->members.at[k].symbol]
        && at->placed->closes[k] >= at->moment)
      ir_operate (at->code, &require, NULL)->from = site_handle (at, k);
}
