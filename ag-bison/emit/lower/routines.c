#include "emit/lower/routines.h"

#include "emit/ir/signature.h"

enum
{
  /* So a small grammar makes no calls, and no call is longer than its code.  */
  INLINE_USES = 4,
  SMALLEST_ROUTINE = 4
};

/* Roughly, the lines of C.  */
static int
size_of (const ir_sequence *code)
{
  int size = 0;
  VEC_EACH (step, code->steps)
    size += step->kind == IR_RUN ? 1 + step->operands.count : 1;
  return size;
}

static int
add_routine (routines *known, const ir_sequence *code)
{
  ir_sequence *body = NEW (code->memory, ir_sequence);
  *body = *code;
  ir_decide_lifetimes (body);
  VEC_PUSH (code->memory, known->bodies, body);
  return known->bodies.count - 1;
}

/* NONE if CODE can be in no other rule.  */
static int
find_signature (routines *known, const ir_sequence *code)
{
  arena *scratch = arena_new ();
  text *key = text_new (scratch);
  if (!known->signatures)
    known->signatures = interner_new (code->memory);
  int number = ir_sign (key, code)
                   ? interner_add (known->signatures, key->bytes, key->length)
                   : NONE;
  arena_free (scratch);
  return number;
}

void
share_as_routine (routines *known, ir_sequence *code)
{
  int seen
      = size_of (code) < SMALLEST_ROUTINE ? NONE : find_signature (known, code);
  if (seen == known->uses.count)
    {
      VEC_PUSH (code->memory, known->uses, 0);
      VEC_PUSH (code->memory, known->numbers, NONE);
    }
  if (seen == NONE || ++known->uses.at[seen] <= INLINE_USES)
    return;
  if (known->numbers.at[seen] == NONE)
    known->numbers.at[seen] = add_routine (known, code);
  ir_step call = { IR_CALL, .index = known->numbers.at[seen],
                   .can_fail = ir_can_fail (code) };
  code->steps.at = NULL;
  code->steps.count = code->steps.capacity = 0;
  ir_append (code, call);
}
