#include "emit/evaluator/lower.h"

#include "emit/evaluator/demand.h"
#include "emit/evaluator/full.h"
#include "emit/evaluator/sharing.h"
#include "emit/evaluator/visits.h"
#include "emit/store/nodes/forms.h"
#include "emit/store/nodes/graph.h"
#include "emit/store/nodes/kinds.h"
#include "emit/store/nodes/spelling.h"

static bool
never_runs (const node_store *s, const form *f)
{
  return f->is_only_made && !member_nodes (s, f, 0)->is_grafted;
}

/* A symbol has a rest to run if one of its records has goals, or has a child
   that has a rest.  GOALS is by form.  */
static void
find_rests (node_store *s, arena *scratch, const demand_goals *goals)
{
  int count = s->g->symbols.count;
  digraph above = digraph_new (scratch, count);
  bool *has_rest = NEW_ARRAY (scratch, bool, count);
  for (int i = 0; i < s->forms.count; i++)
    {
      const form *f = &s->forms.at[i];
      int own = f->r->members.at[0].symbol;
      if (!is_record (f) || f->is_full || never_runs (s, f))
        continue;
      has_rest[own] |= goals[i].needed.count || goals[i].inherited.count;
      VEC_EACH (c, f->children)
        digraph_add (scratch, above, f->r->members.at[c->member].symbol, own);
    }
  digraph_spread (scratch, above, has_rest);
  for (int x = 0; x < count; x++)
    s->symbols[x].has_rest = has_rest[x];
}

static void
lower_moment (lowering *l, demand_goals goals)
{
  begin_procedure (l);
  lower_parsing_steps (l);
  lower_goals (l, goals);
  VEC_EACH (o, l->f->results)
    {
      l->f->is_field[*o] = true;
      if (l->origin[*o] != *o)
        ir_copy (l->code, ir_occurrence (PLACE_NODE, *o), locate (l, *o));
    }
  end_procedure (l, PROCEDURE_MOMENT, NONE, 0);
}

static void
lower_record (lowering *l, demand_goals goals)
{
  const symbol_nodes *own = member_nodes (l->s, l->f, 0);
  lower_visits (l);
  if (!own->has_rest)
    return;
  begin_procedure (l);
  lower_goals (l, goals);
  end_procedure (l, PROCEDURE_REST, NONE, rest_entry (own));
}

/* Whether a procedure does nothing but call that of its child at the same
   entry.  */
static bool
only_delegates (const node_store *s, const form *f, const procedure *p)
{
  const symbol_nodes *below = member_nodes (s, f, f->children.at[0].member);
  const ir_step *only = p->code->steps.at;
  if (p->code->steps.count != 1)
    return p->kind == PROCEDURE_REST && !p->code->steps.count;
  if (only->kind == IR_VISIT)
    return only->index == (p->kind == PROCEDURE_REST ? VISIT_REST : p->entry);
  return only->kind == IR_DEMAND && only->member > 0
         && p->kind == PROCEDURE_SYNTHESIZED
         && below->visit_count
                    + int_vec_find (&below->synthesized,
                                    f->r->occurrences.at[only->index].attribute)
                == p->entry;
}

static bool
can_be_elided (const node_store *s, const form *f)
{
  if (f->children.count != 1 || !f->children.at[0].is_near || f->values.count
      || f->locations.count || has_contexts (f))
    return false;
  const symbol_nodes *below = member_nodes (s, f, f->children.at[0].member);
  if (below->is_full
      || (member_nodes (s, f, 0)->has_rest
          && rest_entry (below) != rest_entry (member_nodes (s, f, 0))))
    return false;
  VEC_EACH (p, f->procedures)
    if (!only_delegates (s, f, p))
      return false;
  return true;
}

static void
lower_lean_form (lowering *l, demand_goals goals)
{
  for (int round = 0; round < 2; round++)
    {
      l->f->procedures.count = 0;
      if (is_record (l->f))
        lower_record (l, goals);
      else
        lower_moment (l, goals);
      lower_demands (l);
    }
  l->f->entry_count += l->f->mark_count;
  l->f->is_elided = can_be_elided (l->s, l->f);
}

/* What a form must give back depends on what the later ones of its rule take,
   so they are lowered from the last.  */
static void
lower_forms (node_store *s)
{
  add_forms (s);
  arena *scratch = arena_new ();
  lowering *lean = NEW_ARRAY (scratch, lowering, s->forms.count);
  demand_goals *goals = NEW_ARRAY (scratch, demand_goals, s->forms.count);
  for (int i = 0; i < s->forms.count; i++)
    if (!s->forms.at[i].is_full && !never_runs (s, &s->forms.at[i]))
      {
        lean[i] = start_lowering (scratch, s, &s->forms.at[i]);
        if (is_record (&s->forms.at[i]))
          goals[i] = plan_demands (&lean[i]);
      }
  find_rests (s, scratch, goals);
  for (int i = s->forms.count - 1; i >= 0; i--)
    {
      form *f = &s->forms.at[i];
      find_results (s, f);
      if (f->is_full)
        {
          add_graph (s, f);
          lower_full_form (s, f);
        }
      else if (!never_runs (s, f))
        lower_lean_form (&lean[i],
                         is_record (f) ? goals[i] : plan_demands (&lean[i]));
    }
  arena_free (scratch);
}

/* Demands on lean nodes take a procedure for each attribute of each rule.  Past
   this many, a C compiler needs minutes, and full nodes are the better deal:
   they have tables in the place of that code.  */
enum
{
  MOST_PROCEDURES = 3000
};

node_store *
lower_nodes (arena *memory, const plan *p)
{
  node_store *s = choose_node_kinds (memory, p, false);
  lower_forms (s);
  if (share_forms (s) <= MOST_PROCEDURES || s->has_only_visits
      || s->is_all_full)
    return s;
  s = choose_node_kinds (memory, p, true);
  lower_forms (s);
  share_forms (s);
  return s;
}
