#include "analysis/induction.h"

int
induction_first_member (const induction *in)
{
  return in->kind == INDUCE_UPWARD;
}

static void
replace_graph (induction *in, change cause, relation graph)
{
  cause.before = in->graphs[cause.symbol];
  VEC_PUSH (in->memory, in->trail, cause);
  in->graphs[cause.symbol] = relation_copy (in->memory, graph);
  worklist_add_all (&in->pending, in->d->rules_with[cause.symbol]);
}

static bool
has_stopped (const induction *in)
{
  return in->kind == INDUCE_EVERYWHERE && in->cyclic_rule != NONE;
}

static void
induce_from_rule (induction *in, int rule_number)
{
  const dependencies *d = in->d;
  const rule *r = &d->g->rules.at[rule_number];
  relation whole = rule_with_graphs (d, rule_number, in->graphs,
                                     induction_first_member (in));
  in->work += relation_words (whole);
  if ((!relation_close (d->room, whole) || d->rules[rule_number].has_own_cycle)
      && in->cyclic_rule == NONE)
    in->cyclic_rule = rule_number;
  int end = in->kind == INDUCE_UPWARD ? 1 : r->members.count;
  for (int k = 0; k < end && !has_stopped (in); k++)
    {
      int s = r->members.at[k].symbol;
      relation grown = workspace_copy (in->room, in->graphs[s]);
      relation_project (whole, d->rules[rule_number].first[k], grown);
      if (!relation_includes (in->graphs[s], grown))
        replace_graph (in, (change){ s, .rule = rule_number, .member = k },
                       grown);
    }
}

static void
propagate (induction *in)
{
  while (in->pending.count)
    {
      int rule_number = worklist_take (&in->pending);
      if (!has_stopped (in) && !in->is_ignored[rule_number])
        induce_from_rule (in, rule_number);
    }
}

induction *
induce (arena *memory, const dependencies *d, induction_kind kind)
{
  induction *in = NEW (memory, induction);
  *in = (induction){ .memory = memory,
                     .d = d,
                     .kind = kind,
                     .graphs = symbol_graphs_new (memory, d),
                     .cyclic_rule = NONE,
                     .pending = worklist_new (memory, d->g->rules.count),
                     .is_ignored = NEW_ARRAY (memory, bool, d->g->rules.count),
                     .room = symbol_workspace_new (memory, d) };
  /* Grammars tend to be written from the top down.  */
  for (int i = d->useful.count - 1; i >= 0; i--)
    worklist_add (&in->pending, d->useful.at[i]);
  propagate (in);
  return in;
}

induction *
induce_where_possible (arena *memory, const dependencies *d)
{
  induction *in = induce (memory, d, INDUCE_UPWARD);
  if (in->cyclic_rule != NONE)
    return in;
  in->kind = INDUCE_EVERYWHERE;
  VEC_EACH (number, d->useful)
    in->is_ignored[*number] = true;
  VEC_EACH (number, d->useful)
    {
      int count = in->trail.count;
      in->is_ignored[*number] = false;
      worklist_add (&in->pending, *number);
      propagate (in);
      in->is_ignored[*number] = in->cyclic_rule != NONE;
      if (in->is_ignored[*number])
        induction_undo (in, count);
    }
  return in;
}

bool
induction_assume (induction *in, int symbol_number, int vertex, int needed)
{
  relation grown = workspace_copy (in->room, in->graphs[symbol_number]);
  relation_add (grown, vertex, needed);
  replace_graph (in, (change){ symbol_number, .rule = NONE, .member = NONE },
                 grown);
  propagate (in);
  return in->cyclic_rule == NONE;
}

void
induction_undo (induction *in, int count)
{
  for (; in->trail.count > count; in->trail.count--)
    in->graphs[VEC_LAST (in->trail).symbol] = VEC_LAST (in->trail).before;
  in->cyclic_rule = NONE;
}
