/* Which readers may take the value of a C++ class, instead of copying it.

   A copy rule costs nothing, so one value may go by many names, in many rules.
   A statement may take it if every rule on its way has handed it on to its last
   reader there.  */

#ifndef AG_SCHEDULE_STORAGE_MOVES_H
#define AG_SCHEDULE_STORAGE_MOVES_H

#include "schedule/plan.h"

/* Refuse each std::move of a value that has another reader.  The rule that
   makes the value may read it, if the plan P has it done in time.  Without a
   plan, that is taken on trust.  */
void check_moves (diagnostics *log, const grammar *g, const plan *p);

/* Fill in what each statement and action of G has TAKEN.  P is its plan.  */
void decide_moves (arena *memory, grammar *g, const plan *p);

#endif
