#include "emit/ir/dump.h"

#include "grammar/dump.h"

static const char *const place_names[] = {
  [PLACE_VARIABLE] = "variable", [PLACE_SCRATCH] = "scratch",
  [PLACE_FRAME] = "frame",       [PLACE_REGISTER] = "register",
  [PLACE_RECORD] = "record",     [PLACE_NODE] = "node",
  [PLACE_CHILD] = "child",       [PLACE_CONTEXT] = "context",
};

static const char *const step_names[] = {
  [IR_RUN] = "run",         [IR_INITIALIZE] = "initialize",
  [IR_COPY] = "copy",       [IR_MOVE] = "move",
  [IR_BORROW] = "borrow",   [IR_DESTROY] = "destroy",
  [IR_LOOK_UP] = "look up", [IR_VISIT] = "visit",
  [IR_DEMAND] = "demand",
};

static const char *
label (const ir_sequence *s, int occurrence_number)
{
  return dump_label (s->memory, s->g, s->r, occurrence_number);
}

static void
dump_place (text *out, const ir_sequence *s, const char *before, ir_place at)
{
  if (at.kind == PLACE_NONE)
    return;
  text_printf (out, "%s%s ", before, place_names[at.kind]);
  if (at.occurrence != NONE)
    {
      text_puts (out, label (s, at.occurrence));
      return;
    }
  text_putc (out, at.ordinary->kind == PIECE_VALUE ? '$' : '@');
  if (at.ordinary->is_result)
    text_putc (out, '$');
  else
    text_printf (out, "%d", at.ordinary->position);
}

static void
dump_operands (text *out, const ir_sequence *s, const ir_step *step,
               bool are_targets)
{
  const char *before = are_targets ? " " : " <- ";
  VEC_EACH (operand, step->operands)
    if (operand->is_target == are_targets)
      {
        dump_place (out, s, before, operand->place);
        before = ", ";
      }
}

static void
dump_step (text *out, const ir_sequence *s, const ir_step *step)
{
  text_puts (out, step_names[step->kind]);
  if (step->kind == IR_RUN || step->kind == IR_LOOK_UP)
    text_printf (out, " #%d", step->index);
  else if (step->kind == IR_VISIT)
    text_printf (out, " %d of $%d", step->index + 1, step->member);
  else if (step->kind == IR_DEMAND)
    text_printf (out, " %s", label (s, step->index));
  dump_place (out, s, " ", step->to);
  dump_place (out, s, step->to.kind == PLACE_NONE ? " " : " <- ", step->from);
  dump_operands (out, s, step, true);
  dump_operands (out, s, step, false);
  text_puts (out, step->can_fail ? " ?\n" : "\n");
}

void
ir_dump (text *out, const ir_sequence *s, int indent)
{
  VEC_EACH (step, s->steps)
    {
      text_printf (out, "%*s", indent, "");
      dump_step (out, s, step);
    }
}
