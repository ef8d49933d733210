/* Which of the orders that C would give can hold.

   A wait is kept unless it makes a cycle, keeps a value from an action, or
   takes the grammar out of what its settings demand.  The choice is made as for
   the default evaluator, so that all evaluators agree.  */

#ifndef AG_SCHEDULE_SETTLE_WAITS_H
#define AG_SCHEDULE_SETTLE_WAITS_H

#include "analysis/automaton.h"

bool has_droppable_waits (const grammar *g);
/* Drop the waits of G that cannot hold, with a warning for each that matters.
   STATES is as for make_plan.  */
void settle_waits (arena *memory, diagnostics *log, grammar *g,
                   const automaton *states);

#endif
