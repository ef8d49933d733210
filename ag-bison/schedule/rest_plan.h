/* The plan for a grammar that has references or parameters.  */

#ifndef AG_SCHEDULE_REST_PLAN_H
#define AG_SCHEDULE_REST_PLAN_H

#include "schedule/plan.h"

/* It is that of the static rest, so its grammar is not WHOLE.  Return null
   after errors.  */
const plan *plan_static_rest (arena *memory, diagnostics *log,
                              const grammar *whole, const io_graphs *io,
                              const automaton *states);

#endif
