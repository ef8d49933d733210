#include "emit/evaluator/lowering.h"

#include <string.h>

#include "emit/store/nodes/forms.h"
#include "schedule/place/statement_traits.h"

/* Such a copy may close a cycle, whose message should name both sides.  */
static bool
goes_back_down (const lowering *l, const statement *run)
{
  const occurrence *all = l->f->r->occurrences.at;
  const occurrence *from = &all[run->reads.at[0]];
  return l->s->finds_cycles && all[run->targets.at[0]].member > 0
         && all[run->targets.at[0]].member <= from->member
         && !occurrence_is_walk (l->s->g, from);
}

/* A copy that the parser makes is followed too, so that the node holds that
   value only once.  */
bool
is_alias (const lowering *l, int statement_number)
{
  const rule_placement *placed = &l->s->p->where->rules[l->f->rule];
  const statement *run = &l->f->r->statements.at[statement_number];
  return run->kind == STATEMENT_COPY && run->reads.count == 1
         && !l->order.on_cycle[statement_number]
         && (l->f->runs[statement_number]
                 ? !goes_back_down (l, run)
                 : !placed->needs_tree[statement_number]
                       && placed->runs[statement_number] != MOMENT_LATER);
}

static void
mark_scheduled (lowering *l, step_vec steps)
{
  VEC_EACH (each, steps)
    if (each->kind == STEP_RUN)
      l->is_scheduled[each->index] = true;
}

lowering
start_lowering (arena *scratch, const node_store *s, form *f)
{
  const rule *r = f->r;
  int count = r->occurrences.count;
  lowering l = { s,
                 f,
                 scratch,
                 statement_components (scratch, r),
                 arena_ints (scratch, count, 0),
                 NEW_ARRAY (scratch, bool, r->statements.count),
                 .places = NEW_ARRAY (scratch, ir_place, count),
                 .is_ready = NEW_ARRAY (scratch, bool, count),
                 .returned_by = arena_ints (scratch, count, 0) };
  for (int o = 0; o < count; o++)
    l.origin[o] = o;
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *run = &r->statements.at[l.order.order[i]];
      if (is_alias (&l, l.order.order[i]))
        l.origin[run->targets.at[0]] = l.origin[run->reads.at[0]];
    }
  if (!s->follows_visits)
    return l;
  const rule_schedule *planned = &s->p->visits->rules[f->rule];
  mark_scheduled (&l, planned->parsing);
  for (int v = 0; v < member_nodes (s, f, 0)->visit_count; v++)
    mark_scheduled (&l, planned->visits[v]);
  return l;
}

void
begin_procedure (lowering *l)
{
  size_t count = (size_t)l->f->r->occurrences.count;
  l->code = ir_sequence_new (l->s->memory, l->s->g, l->f->r);
  memset (l->places, 0, count * sizeof *l->places);
  memset (l->is_ready, 0, count * sizeof *l->is_ready);
  /* No register holds what an earlier procedure got.  */
  l->call_count++;
}

bool
is_call (const form *f, const ir_step *step)
{
  return f->is_full ? step->kind == IR_VISIT && step->index != VISIT_REST
                    : step->kind == IR_VISIT || step->kind == IR_DEMAND;
}

/* The variables of a procedure, by occurrence.  */
typedef struct
{
  int mentions;
  int calls_before; /* The first of them.  */
  bool outlasts_call;
} variable;

typedef void place_handler (variable *v, ir_place *at, int calls);

static void
note_mention (variable *v, ir_place *at, int calls)
{
  (void)at;
  if (!v->mentions++)
    v->calls_before = calls;
  v->outlasts_call |= calls != v->calls_before;
}

static void
move_to_scratch (variable *v, ir_place *at, int calls)
{
  (void)calls;
  if (v->outlasts_call)
    at->kind = PLACE_SCRATCH;
}

static void
each_variable (lowering *l, variable *variables, place_handler *handle)
{
  int calls = 0;
  VEC_EACH (step, l->code->steps)
    {
      calls += is_call (l->f, step);
      if (step->to.kind == PLACE_VARIABLE)
        handle (&variables[step->to.occurrence], &step->to, calls);
      if (step->from.kind == PLACE_VARIABLE)
        handle (&variables[step->from.occurrence], &step->from, calls);
      VEC_EACH (each, step->operands)
        if (each->place.kind == PLACE_VARIABLE)
          handle (&variables[each->place.occurrence], &each->place, calls);
    }
}

void
end_procedure (lowering *l, procedure_kind kind, int subject, int entry)
{
  arena *scratch = arena_new ();
  ir_sequence *code = l->code;
  variable *variables
      = NEW_ARRAY (scratch, variable, l->f->r->occurrences.count);
  each_variable (l, variables, note_mention);
  each_variable (l, variables, move_to_scratch);
  /* An output that nothing reads stays in its register.  */
  int count = 0;
  VEC_EACH (step, code->steps)
    if (step->kind != IR_COPY || step->to.kind != PLACE_VARIABLE
        || variables[step->to.occurrence].mentions > 1)
      code->steps.at[count++] = *step;
  code->steps.count = count;
  ir_decide_lifetimes (code);
  VEC_PUSH (l->s->memory, l->f->procedures,
            (procedure){ kind, subject, entry, code });
  arena_free (scratch);
}

ir_place
locate (lowering *l, int occurrence_number)
{
  int origin = l->origin[occurrence_number];
  if (l->places[origin].kind != PLACE_NONE)
    return l->places[origin];
  l->f->is_field[origin] = true;
  l->f->is_given[origin] = !form_produces (l->s, l->f, origin);
  return ir_occurrence (PLACE_NODE, origin);
}

static ir_place
make_room (lowering *l, int occurrence_number)
{
  return l->places[occurrence_number] = ir_occurrence (
             l->f->is_field[occurrence_number] ? PLACE_NODE : PLACE_VARIABLE,
             occurrence_number);
}

static ir_place
locate_operand (void *context, int occurrence_number)
{
  return locate (context, occurrence_number);
}

void
lower_statement (lowering *l, int statement_number)
{
  const statement *run = &l->f->r->statements.at[statement_number];
  if (is_alias (l, statement_number)
      || (run->kind == STATEMENT_COPY
          && is_walk (l->s, l->f, run->targets.at[0])))
    return;
  VEC_EACH (target, run->targets)
    make_room (l, *target);
  ir_run (l->code, statement_number, locate_operand, l);
}

void
receive (lowering *l, ir_place from)
{
  if (is_walk (l->s, l->f, from.occurrence))
    return;
  ir_copy (l->code, make_room (l, from.occurrence), from);
  if (from.kind == PLACE_REGISTER)
    l->returned_by[from.occurrence] = l->call_count;
}

void
give_back (lowering *l, int occurrence_number)
{
  const occurrence *all = l->f->r->occurrences.at;
  const attribute *attributes = l->s->g->attributes.at;
  int origin = l->origin[occurrence_number];
  if (is_walk (l->s, l->f, occurrence_number)
      || (l->returned_by[origin] == l->call_count
          && attributes[all[origin].attribute].family
                 == attributes[all[occurrence_number].attribute].family))
    return;
  ir_copy (l->code, ir_occurrence (PLACE_REGISTER, occurrence_number),
           locate (l, occurrence_number));
}
