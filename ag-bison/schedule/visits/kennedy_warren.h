/* Kennedy-Warren plans, in which each parent rule may visit a symbol in an
   order of its own.  */

#ifndef AG_SCHEDULE_VISITS_KENNEDY_WARREN_H
#define AG_SCHEDULE_VISITS_KENNEDY_WARREN_H

#include "analysis/dependencies.h"
#include "schedule/visits/visits.h"

/* D holds the tree attributes.  Return null if the IO graphs make a cycle, or
   the plans grow too large.  */
const schedule *schedule_by_contexts (arena *memory, const dependencies *d,
                                      const io_graphs *io,
                                      const placement *where);

#endif
