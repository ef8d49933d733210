/* Building sequences.  */

#include "emit/ir/ir.h"

#include "schedule/place/statement_traits.h"

ir_sequence *
ir_sequence_new (arena *memory, const grammar *g, const rule *r)
{
  ir_sequence *s = NEW (memory, ir_sequence);
  *s = (ir_sequence){ memory, g, r, .steps = { 0 } };
  return s;
}

ir_place
ir_occurrence (ir_place_kind kind, int occurrence_number)
{
  return (ir_place){ kind, .occurrence = occurrence_number };
}

ir_place
ir_ordinary (ir_place_kind kind, const piece *reference)
{
  return (ir_place){ kind, NONE, .ordinary = reference };
}

bool
ir_is_temporary (ir_place at)
{
  return at.kind == PLACE_VARIABLE || at.kind == PLACE_SCRATCH;
}

static ir_step *
append (ir_sequence *s, ir_step added)
{
  VEC_PUSH (s->memory, s->steps, added);
  return &VEC_LAST (s->steps);
}

ir_step *
ir_run (ir_sequence *s, int statement_number, ir_locator *locate, void *context)
{
  const statement *run = &s->r->statements.at[statement_number];
  ir_step added = { IR_RUN, .index = statement_number,
                    .can_fail = run->kind != STATEMENT_COPY
                                && !statement_is_plain (run) };
  VEC_EACH (target, run->targets)
    if (!occurrence_is_walk (s->g, &s->r->occurrences.at[*target]))
      VEC_PUSH (s->memory, added.operands,
                (ir_operand){ *target, locate (context, *target), true });
  VEC_EACH (read, run->reads)
    if (statement_uses (s->g, s->r, run, *read))
      VEC_PUSH (s->memory, added.operands,
                (ir_operand){ *read, locate (context, *read), false });
  return append (s, added);
}

ir_step *
ir_copy (ir_sequence *s, ir_place to, ir_place from)
{
  return append (s, (ir_step){ IR_COPY, .to = to, .from = from });
}

ir_step *
ir_borrow (ir_sequence *s, ir_place to, ir_place from)
{
  return append (s, (ir_step){ IR_BORROW, .to = to, .from = from });
}

ir_step *
ir_destroy (ir_sequence *s, ir_place from)
{
  return append (s, (ir_step){ IR_DESTROY, .from = from });
}

ir_step *
ir_look_up (ir_sequence *s, ir_place to, int index)
{
  return append (s,
                 (ir_step){ IR_LOOK_UP, to, .index = index, .can_fail = true });
}

ir_step *
ir_visit (ir_sequence *s, int member_index, int visit_number)
{
  return append (s, (ir_step){ IR_VISIT, .index = visit_number,
                               .member = member_index, .can_fail = true });
}

ir_step *
ir_demand (ir_sequence *s, int occurrence_number)
{
  return append (
      s, (ir_step){ IR_DEMAND, .index = occurrence_number,
                    .member = s->r->occurrences.at[occurrence_number].member,
                    .can_fail = true });
}

void
ir_also_read (ir_sequence *s, ir_place at)
{
  VEC_PUSH (s->memory, VEC_LAST (s->steps).operands,
            (ir_operand){ at.occurrence, at, false });
}
