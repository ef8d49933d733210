/* Building sequences, and questions about them.  */

#include "emit/ir/ir.h"

#include <string.h>

ir_sequence *
ir_sequence_new (arena *memory, const grammar *g, const rule *r)
{
  ir_sequence *s = NEW (memory, ir_sequence);
  *s = (ir_sequence){ memory, g, r, .dot = r->length };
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

ir_place
ir_member (const ir_sequence *s, ir_place_kind kind, int member_index)
{
  return (ir_place){ kind, NONE, .index = member_index,
                     .offset = (member_index ? member_index : 1) - s->dot };
}

bool
ir_is_temporary (ir_place at)
{
  return at.kind == PLACE_VARIABLE || at.kind == PLACE_SCRATCH;
}

ir_step *
ir_append (ir_sequence *s, ir_step added)
{
  VEC_PUSH (s->memory, s->steps, added);
  return &VEC_LAST (s->steps);
}

/* Any macro may hide a YYABORT.  Even in a plain statement, the code that
   ag-bison has added may need memory, to keep an object whose address is
   taken.  */
static bool
statement_can_fail (const statement *run)
{
  VEC_EACH (p, run->body.pieces)
    if (p->before || (p->replacement && !run->is_default))
      return true;
  return run->kind != STATEMENT_COPY && !statement_is_plain (run);
}

ir_step *
ir_run (ir_sequence *s, int statement_number, ir_locator *place_of,
        void *context)
{
  const statement *run = &s->r->statements.at[statement_number];
  ir_step added = { IR_RUN, .index = statement_number,
                    .can_fail = statement_can_fail (run) };
  /* A box takes memory, and a constructor may throw.  */
  added.can_fail |= s->g->settings.has_classes && run->scratch.count;
  VEC_EACH (target, run->targets)
    added.can_fail |= run->kind != STATEMENT_COPY
                      && occurrence_may_be_class (s->g, s->r, *target);
  VEC_EACH (target, run->targets)
    if (!occurrence_is_walk (s->g, &s->r->occurrences.at[*target]))
      VEC_PUSH (s->memory, added.operands,
                (ir_operand){ *target, place_of (context, *target), true });
  VEC_EACH (read, run->reads)
    if (statement_uses (s->g, s->r, run, *read))
      VEC_PUSH (s->memory, added.operands,
                (ir_operand){ *read, place_of (context, *read), false });
  return ir_append (s, added);
}

ir_step *
ir_copy (ir_sequence *s, ir_place to, ir_place from)
{
  return ir_append (s, (ir_step){ IR_COPY, .to = to, .from = from });
}

ir_step *
ir_borrow (ir_sequence *s, ir_place to, ir_place from)
{
  return ir_append (s, (ir_step){ IR_BORROW, .to = to, .from = from });
}

ir_step *
ir_destroy (ir_sequence *s, ir_place from)
{
  return ir_append (s, (ir_step){ IR_DESTROY, .from = from });
}

ir_step *
ir_visit (ir_sequence *s, int member_index, int visit_number)
{
  return ir_append (s, (ir_step){ IR_VISIT, .index = visit_number,
                                  .member = member_index, .can_fail = true });
}

ir_step *
ir_demand (ir_sequence *s, int occurrence_number)
{
  return ir_append (
      s, (ir_step){ IR_DEMAND, .index = occurrence_number,
                    .member = s->r->occurrences.at[occurrence_number].member,
                    .can_fail = true });
}

ir_step *
ir_operate (ir_sequence *s, const ir_operation *operation, const void *subject)
{
  return ir_append (s, (ir_step){ IR_OPERATE, .can_fail = operation->can_fail,
                                  .operation = operation, .subject = subject });
}

void
ir_also_read (ir_sequence *s, ir_place at)
{
  VEC_PUSH (s->memory, VEC_LAST (s->steps).operands,
            (ir_operand){ at.occurrence, at, false });
}

void
ir_guard_all (ir_sequence *s, ir_guard undone)
{
  ir_step guard = *ir_append (s, (ir_step){ IR_GUARD, .index = undone });
  memmove (s->steps.at + 1, s->steps.at,
           (size_t)(s->steps.count - 1) * sizeof guard);
  s->steps.at[0] = guard;
  ir_append (s, (ir_step){ IR_UNGUARD, .index = undone });
}

bool
ir_can_fail (const ir_sequence *s)
{
  VEC_EACH (step, s->steps)
    if (step->can_fail)
      return true;
  return false;
}

const ir_step *
ir_next (const ir_sequence *s, const ir_step *after, ir_step_kind kind)
{
  for (int i = after ? (int)(after - s->steps.at) + 1 : 0; i < s->steps.count;
       i++)
    if (s->steps.at[i].kind == kind)
      return &s->steps.at[i];
  return NULL;
}

bool
ir_mentions (const ir_sequence *s, ir_place_kind kind)
{
  VEC_EACH (step, s->steps)
    {
      if (step->to.kind == kind || step->from.kind == kind)
        return true;
      VEC_EACH (operand, step->operands)
        if (operand->place.kind == kind)
          return true;
    }
  return false;
}
