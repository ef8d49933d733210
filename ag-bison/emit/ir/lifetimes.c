/* A temporary lives from the first step that mentions it to the last.  */

#include "emit/ir/ir.h"

#include <stdint.h>

#include "support/intern.h"

typedef struct
{
  ir_place place;
  int first, last; /* Steps, counted from 1.  */
  bool is_read;
} lifetime;

typedef struct
{
  arena *memory;
  interner *numbers; /* Of the temporaries.  */
  VEC (lifetime) lives;
  int_vec *mentioned; /* By step: the numbers of its temporaries, each once.  */
} survey;

static int
number_of (survey *all, ir_place at)
{
  const intptr_t key[]
      = { at.kind, at.occurrence, (intptr_t)at.ordinary, at.index };
  return interner_add (all->numbers, key, sizeof key);
}

static void
note_mention (survey *all, int now, ir_place at, bool is_read)
{
  if (!ir_is_temporary (at))
    return;
  int number = number_of (all, at);
  if (number == all->lives.count)
    VEC_PUSH (all->memory, all->lives, (lifetime){ at, .first = now });
  lifetime *life = &all->lives.at[number];
  if (life->last != now)
    VEC_PUSH (all->memory, all->mentioned[now], number);
  life->last = now;
  life->is_read |= is_read;
}

/* Append STEP, which was number NOW, with the steps that its temporaries need
   before and after it.  */
static void
add_step (ir_sequence *s, survey *all, ir_step step, int now)
{
  int moved = step.kind == IR_COPY && ir_is_temporary (step.from)
                  ? number_of (all, step.from)
                  : NONE;
  if (moved != NONE && all->lives.at[moved].last == now)
    step.kind = IR_MOVE;
  VEC_EACH (number, all->mentioned[now])
    if (all->lives.at[*number].first == now)
      ir_append (
          s, (ir_step){ IR_INITIALIZE, .to = all->lives.at[*number].place });
  ir_append (s, step);
  VEC_EACH (number, all->mentioned[now])
    {
      const lifetime *life = &all->lives.at[*number];
      if (life->last == now && *number != moved)
        ir_destroy (s, life->place)->is_unread = !life->is_read;
    }
}

void
ir_decide_lifetimes (ir_sequence *s)
{
  if (!ir_mentions (s, PLACE_VARIABLE) && !ir_mentions (s, PLACE_SCRATCH))
    return;
  arena *scratch = arena_new ();
  const ir_step *steps = s->steps.at;
  int count = s->steps.count;
  survey all = { scratch, interner_new (scratch),
                 .mentioned = NEW_ARRAY (scratch, int_vec, count + 1) };
  for (int i = 0; i < count; i++)
    {
      note_mention (&all, i + 1, steps[i].to, false);
      note_mention (&all, i + 1, steps[i].from, true);
      VEC_EACH (operand, steps[i].operands)
        note_mention (&all, i + 1, operand->place, !operand->is_target);
    }
  s->steps.at = NULL;
  s->steps.count = s->steps.capacity = 0;
  for (int i = 0; i < count; i++)
    add_step (s, &all, steps[i], i + 1);
  arena_free (scratch);
}
