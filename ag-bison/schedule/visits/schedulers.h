/* Trying each scheduler in turn.  */

#ifndef AG_SCHEDULE_VISITS_SCHEDULERS_H
#define AG_SCHEDULE_VISITS_SCHEDULERS_H

#include "schedule/visits/visits.h"

/* Schedule by the method that ag.scheduler names, or else by the first that
   works of: passes, Kastens, backtracking, SAT, Kennedy-Warren.  Return null if
   there is no schedule.  */
const schedule *schedule_visits (arena *memory, const grammar *g,
                                 const io_graphs *io, const placement *where);

#endif
