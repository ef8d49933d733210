#include "emit/statements.h"

bool
has_tree_work (const reduction *at)
{
  const rule_placement *placed = &at->p->where->rules[at->rule];
  int moment = at->moment;
  for (int k = 1; k < at->names.r->members.count; k++)
    if (placed->closes[k] == moment)
      return true;
  for (int i = 0; i < at->names.r->statements.count; i++)
    if (placed->needs_tree[i] && placed->runs[i] == moment)
      return true;
  VEC_EACH (a, at->names.r->actions)
    if ((a->position > at->names.r->length ? MOMENT_REDUCE : a->position)
            == moment
        && code_mentions_tree (&a->body, NONE))
      return true;
  for (int i = 0; i < at->names.r->occurrences.count; i++)
    if (at->names.r->occurrences.at[i].definition == NONE
        && placed->known[i] == moment)
      return !at->p->where->is_first_class[at->names.r->members.at[0].symbol];
  return false;
}

void
run_eager_if_noticed (reduction *at, const action *a)
{
  const rule *r = at->names.r;
  const rule_placement *placed = &at->p->where->rules[at->rule];
  int left = r->members.at[0].symbol;
  if (at->p->eager->table_of[left] == NONE)
    return;
  bool is_noticed
      = (a && a->body.reach)
        || (at->moment == MOMENT_REDUCE && at->p->eager->always_searches[left]);
  for (int k = 1; at->moment == MOMENT_REDUCE && k < r->members.count; k++)
    is_noticed |= placed->closes[k] == MOMENT_AFTER;
  for (int i = 0; at->moment == MOMENT_REDUCE && i < r->statements.count; i++)
    is_noticed
        |= placed->runs[i] != MOMENT_LATER && r->statements.at[i].body.reach;
  if (is_noticed || has_tree_work (at))
    reduction_run_eager (at);
}

/* Run the effects before this node, unless a child has done so.  */
static void
catch_up (reduction *at, int dot)
{
  const plan *p = at->p;
  const rule *r = at->names.r;
  VEC_EACH (a, member_symbol (p->g, r, 0)->attributes)
    {
      if (!p->lookups->is_routed[*a] || !attribute_family (p->g, *a)->is_walk)
        continue;
      int own = member_occurrence (p->g, r, 0, *a);
      bool is_done = false;
      for (int i = 0; i < r->occurrences.count; i++)
        {
          const occurrence *o = &r->occurrences.at[i];
          is_done |= o->member > 0 && o->member <= dot
                     && p->lookups->is_routed[o->attribute]
                     && occurrence_origin (r, i) == own;
        }
      if (!is_done)
        reduction_read (at, own);
    }
}

void
force_early (reduction *at, int dot)
{
  const plan *p = at->p;
  catch_up (at, dot);
  for (int i = 0; i < at->names.r->statements.count; i++)
    {
      int early = p->lookups->early_of[at->rule][i];
      if (early != NONE && p->lookups->early.at[early].home <= dot
          && (p->g->settings.trace
              || !statement_is_plain (&at->names.r->statements.at[i])))
        reduction_force (at, i);
    }
}

void
run_moment (const emitter *e, reduction *at)
{
  const rule_placement *placed = &at->p->where->rules[at->rule];
  const int *order = statement_components (e->memory, at->names.r).order;
  int moment = at->moment;
  for (int i = 0; i < at->names.r->statements.count; i++)
    if (placed->runs[order[i]] == moment && !placed->needs_tree[order[i]])
      reduction_run (at, order[i]);
  if (has_tree_work (at))
    e->tree->evaluate (e->tree_state, at);
}
