/* A temporary lives from the first step that mentions it to the last.  */

#include "emit/ir/ir.h"

typedef struct
{
  int first, last; /* Steps, counted from 1; 0 if there is none.  */
  bool is_read;
} lifetime;

typedef VEC (ir_operand) operand_vec;

/* The temporaries that a step mentions.  */
static operand_vec
temporaries (arena *memory, const ir_step *step)
{
  operand_vec found = { 0 };
  if (ir_is_temporary (step->to))
    VEC_PUSH (memory, found,
              (ir_operand){ step->to.occurrence, step->to, true });
  if (ir_is_temporary (step->from))
    VEC_PUSH (memory, found,
              (ir_operand){ step->from.occurrence, step->from, false });
  VEC_EACH (operand, step->operands)
    if (ir_is_temporary (operand->place))
      VEC_PUSH (memory, found, *operand);
  return found;
}

/* Append STEP, which was number NOW, with the steps that its temporaries need
   before and after it.  LIVES is by occurrence.  */
static void
add_step (ir_sequence *s, ir_step step, int now, operand_vec mentioned,
          lifetime *lives)
{
  VEC_EACH (each, mentioned)
    if (lives[each->place.occurrence].first == now)
      {
        lives[each->place.occurrence].first = 0;
        VEC_PUSH (s->memory, s->steps,
                  (ir_step){ IR_INITIALIZE, .to = each->place });
      }
  if (step.kind == IR_COPY && ir_is_temporary (step.from)
      && lives[step.from.occurrence].last == now)
    {
      lives[step.from.occurrence].last = 0;
      step.kind = IR_MOVE;
    }
  VEC_PUSH (s->memory, s->steps, step);
  VEC_EACH (each, mentioned)
    if (lives[each->place.occurrence].last == now)
      {
        lifetime *ended = &lives[each->place.occurrence];
        ended->last = 0;
        ir_destroy (s, each->place)->is_unread = !ended->is_read;
      }
}

void
ir_decide_lifetimes (ir_sequence *s)
{
  arena *scratch = arena_new ();
  const ir_step *steps = s->steps.at;
  int count = s->steps.count;
  lifetime *lives = NEW_ARRAY (scratch, lifetime, s->r->occurrences.count);
  operand_vec *mentioned = NEW_ARRAY (scratch, operand_vec, count);
  for (int i = 0; i < count; i++)
    {
      mentioned[i] = temporaries (scratch, &steps[i]);
      VEC_EACH (each, mentioned[i])
        {
          lifetime *life = &lives[each->place.occurrence];
          life->first = life->first ? life->first : i + 1;
          life->last = i + 1;
          life->is_read |= !each->is_target;
        }
    }
  s->steps.at = NULL;
  s->steps.count = s->steps.capacity = 0;
  for (int i = 0; i < count; i++)
    add_step (s, steps[i], i + 1, mentioned[i], lives);
  arena_free (scratch);
}
