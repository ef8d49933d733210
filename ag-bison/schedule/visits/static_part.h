/* A partial schedule, for a grammar that has no whole one.  */

#ifndef AG_SCHEDULE_VISITS_STATIC_PART_H
#define AG_SCHEDULE_VISITS_STATIC_PART_H

#include "schedule/visits/visits.h"

/* As schedule_visits, but without the tree attributes that lie on a cycle of
   the IO graphs or depend on one.  */
const schedule *schedule_static_part (arena *memory, const grammar *g,
                                      const io_graphs *io,
                                      const placement *where);

#endif
