#include "emit/ir/dump.h"

#include "grammar/dump.h"

static const char *const place_names[] = {
  [PLACE_VARIABLE] = "variable",
  [PLACE_SCRATCH] = "scratch",
  [PLACE_STACK] = "stack",
  [PLACE_SYMBOL] = "symbol",
  [PLACE_FRAME] = "frame",
  [PLACE_MEMO] = "memo",
  [PLACE_INITIAL_MEMO] = "initial memo",
  [PLACE_HELD] = "held",
  [PLACE_EXPOSED] = "exposed",
  [PLACE_HANDLE] = "handle",
  [PLACE_REGISTER] = "register",
  [PLACE_RESULT] = "result",
  [PLACE_SAVED] = "saved",
  [PLACE_RECORD] = "record",
  [PLACE_NODE] = "node",
  [PLACE_CHILD] = "child",
  [PLACE_CONTEXT] = "context",
};

static const char *const step_names[] = {
  [IR_RUN] = "run",
  [IR_INITIALIZE] = "initialize",
  [IR_COPY] = "copy",
  [IR_MOVE] = "move",
  [IR_BORROW] = "borrow",
  [IR_DESTROY] = "destroy",
  [IR_OWN] = "own",
  [IR_DISOWN] = "disown",
  [IR_LOOK_UP] = "look up",
  [IR_FORCE] = "force",
  [IR_RUN_EAGER] = "run eager",
  [IR_CALL] = "call",
  [IR_ACTION] = "action",
  [IR_GUARD] = "guard",
  [IR_UNGUARD] = "unguard",
  [IR_ACCEPT] = "accept if asked",
  [IR_VISIT] = "visit",
  [IR_DEMAND] = "demand",
};

static const char *const guard_names[] = {
  [GUARD_SYMBOLS] = "symbols",   [GUARD_VALUES] = "values",
  [GUARD_CHILDREN] = "children", [GUARD_NODE] = "node",
  [GUARD_RESULT] = "result",
};

static void
dump_position (text *out, char sigil, bool is_result, int position)
{
  if (is_result)
    text_printf (out, " %c$", sigil);
  else
    text_printf (out, " %c%d", sigil, position);
}

static void
dump_place (text *out, const ir_sequence *s, const char *before, ir_place at)
{
  if (at.kind == PLACE_NONE)
    return;
  text_printf (out, "%s%s", before, place_names[at.kind]);
  if (at.offset && (at.kind == PLACE_MEMO || at.kind == PLACE_RESULT))
    text_printf (out, "[%d]", at.offset);
  if (at.occurrence != NONE)
    text_printf (out, " %s", dump_label (s->memory, s->g, s->r, at.occurrence));
  else if (at.ordinary)
    dump_position (out, at.ordinary->kind == PIECE_VALUE ? '$' : '@',
                   at.ordinary->is_result, at.ordinary->position);
  else if (at.kind == PLACE_HANDLE)
    dump_position (out, '$', !at.index, at.index);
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

/* Early statements and routines are counted from 1, as in the C text.  */
static void
dump_arguments (text *out, const ir_sequence *s, const ir_step *step)
{
  switch (step->kind)
    {
    case IR_RUN:
      text_printf (out, " #%d", step->index);
      break;
    case IR_OWN:
    case IR_DISOWN:
      text_printf (out, " $%d in %s", step->member, place_names[step->to.kind]);
      break;
    case IR_LOOK_UP:
    case IR_RUN_EAGER:
      text_printf (out, " by table %d", step->index);
      break;
    case IR_FORCE:
    case IR_CALL:
      text_printf (out, " %s %d", step->kind == IR_CALL ? "routine" : "early",
                   step->index + 1);
      break;
    case IR_GUARD:
    case IR_UNGUARD:
      text_printf (out, " %s", guard_names[step->index]);
      break;
    case IR_VISIT:
      text_printf (out, " %d of $%d", step->index + 1, step->member);
      break;
    case IR_DEMAND:
      text_printf (out, " %s", dump_label (s->memory, s->g, s->r, step->index));
      break;
    default:
      break;
    }
}

static void
dump_step (text *out, const ir_sequence *s, const ir_step *step)
{
  text_puts (out,
             step->operation ? step->operation->name : step_names[step->kind]);
  dump_arguments (out, s, step);
  if (step->kind != IR_OWN && step->kind != IR_DISOWN)
    {
      dump_place (out, s, " ", step->to);
      dump_place (out, s, step->to.kind == PLACE_NONE ? " " : " <- ",
                  step->from);
    }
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

void
ir_dump_titled (text *out, const ir_sequence *s, const char *title)
{
  text_printf (out, "%s (%s)\n", rule_label (s->memory, s->g, s->r), title);
  ir_dump (out, s, 2);
}
