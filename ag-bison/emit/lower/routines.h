/* In a large grammar, many rules have only default equations, and the same code
   for them.  That code becomes a routine, a function that their actions call,
   which keeps yyparse quick to compile.  */

#ifndef AG_EMIT_LOWER_ROUTINES_H
#define AG_EMIT_LOWER_ROUTINES_H

#include "emit/ir/ir.h"
#include "support/intern.h"

typedef VEC (ir_sequence *) sequence_vec;

/* A zeroed one is empty.  */
typedef struct
{
  sequence_vec bodies;
  interner *signatures;
  int_vec uses, numbers; /* By signature; a number is NONE at first.  */
} routines;

/* If CODE has been seen often enough, put a call in its place.  No later step
   may use its variables.  */
void share_as_routine (routines *known, ir_sequence *code);

#endif
