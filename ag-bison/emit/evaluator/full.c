#include "emit/evaluator/full.h"

#include <stdlib.h>

#include "emit/evaluator/lowering.h"
#include "emit/store/nodes/forms.h"
#include "emit/store/nodes/graph.h"

static void
demand (ir_sequence *code, const form *f, int number, int member_index)
{
  ir_place at = f->graph->occurrences.at[number].place;
  ir_step *added = ir_demand (code, at.occurrence);
  added->to = at;
  added->member = member_index;
}

static void
settle (ir_sequence *code, const form *f, int number)
{
  const graph_statement *run = &f->graph->statements.at[number];
  if (run->kind != GRAPH_PROGRESS)
    demand (code, f, run->targets.at[0], 0);
}

static void
pay_visit (const node_store *s, const form *f, ir_sequence *code,
           const step *paid)
{
  const child *c = form_child (f, paid->member);
  const graph_occurrence *all = f->graph->occurrences.at;
  const visit *v = &s->p->visits->visits[f->r->members.at[c->member].symbol]
                        .at[paid->index];
  for (int i = 0; c->is_graft && i < v->inputs.count; i++)
    settle (code, f, all[child_occurrence (s, f, c, v->inputs.at[i])].definer);
  ir_visit (code, c->member, paid->index);
  for (int i = 0; c->is_graft && i < v->outputs.count; i++)
    settle (code, f,
            all[child_occurrence (s, f, c, v->outputs.at[i])].readers.at[0]);
}

static ir_sequence *
lower_steps (const node_store *s, const form *f, step_vec steps)
{
  ir_sequence *code = ir_sequence_new (s->memory, s->g, f->r);
  VEC_EACH (each, steps)
    if (each->moment != f->moment)
      continue;
    else if (each->kind == STEP_RUN)
      settle (code, f, f->graph->statement_of[each->index]);
    else
      pay_visit (s, f, code, each);
  return code;
}

/* Under demand, only walks run unasked, unless a tree may be kept.  */
static void
lower_search (const node_store *s, const form *f, ir_sequence *code)
{
  const int *closes = s->p->where->rules[f->rule].closes;
  VEC_EACH (run, f->graph->statements)
    if (!s->is_lazy || s->g->keeps_trees || run->kind >= GRAPH_EFFECT)
      demand (code, f, run->targets.at[0], NONE);
  VEC_EACH (each, f->graph->occurrences)
    if (each->place.kind == PLACE_CHILD && each->definer == NONE
        && is_walk (s, f, each->place.occurrence)
        && form_produces (s, f, each->place.occurrence))
      demand (code, f, each->place.index, NONE);
  VEC_EACH (o, f->results)
    demand (code, f, f->graph->occurrence_of[*o], NONE);
  VEC_EACH (c, f->children)
    if (!s->is_lazy && (c->is_graft || closes[c->member] == f->moment))
      ir_visit (code, c->member, VISIT_REST);
}

static void
add_procedure (const node_store *s, form *f, procedure_kind kind, int subject,
               ir_sequence *code)
{
  int entry = kind == PROCEDURE_STATEMENT ? NONE : f->entry_count++;
  VEC_PUSH (s->memory, f->procedures,
            (procedure){ kind, subject, entry, code });
}

/* Whether each attribute only passes between the node and its one child.  */
static bool
only_copies (const node_store *s, const form *f)
{
  const node_graph *graph = f->graph;
  if (f->children.count != 1 || f->graft_count
      || member_nodes (s, f, 0)->head
             != member_nodes (s, f, f->children.at[0].member)->head
      || graph->statements.count != graph->own_count)
    return false;
  VEC_EACH (run, graph->statements)
    if (is_written (run) || run->reads.count != 1
        || abs (run->reads.at[0] - run->targets.at[0]) != graph->own_count)
      return false;
  return graph->occurrences.count == 2 * graph->own_count;
}

static bool
can_be_elided (const node_store *s, const form *f)
{
  if (f->is_tree_value || !only_copies (s, f))
    return false;
  VEC_EACH (p, f->procedures)
    {
      int count = 0;
      VEC_EACH (each, p->code->steps)
        if (each->kind == IR_VISIT && (count++ || each->index != p->entry))
          return false;
      if (!count)
        return false;
    }
  return true;
}

bool
inlines_statements (const node_store *s, const form *f)
{
  if (s->is_large)
    return false;
  return is_record (f) ? member_nodes (s, f, 0)->visit_count > 0
                       : s->follows_visits;
}

void
lower_full_form (const node_store *s, form *f)
{
  for (int i = 0; inlines_statements (s, f) && i < f->graph->statements.count;
       i++)
    if (is_written (&f->graph->statements.at[i]))
      add_procedure (s, f, PROCEDURE_STATEMENT, i,
                     f->graph->statements.at[i].code);
  if (is_record (f))
    {
      for (int v = 0; v < member_nodes (s, f, 0)->visit_count; v++)
        add_procedure (
            s, f, PROCEDURE_VISIT, v,
            lower_steps (s, f, s->p->visits->rules[f->rule].visits[v]));
      f->is_elided = can_be_elided (s, f);
      return;
    }
  ir_sequence *code
      = lower_steps (s, f,
                     s->follows_visits ? s->p->visits->rules[f->rule].parsing
                                       : (step_vec){ 0 });
  lower_search (s, f, code);
  add_procedure (s, f, PROCEDURE_MOMENT, NONE, code);
}
