/* The registers that a visit may leave changed.  */

#ifndef AG_SCHEDULE_STORAGE_CLOBBERS_H
#define AG_SCHEDULE_STORAGE_CLOBBERS_H

#include "schedule/visits/visits.h"

typedef struct clobbers clobbers;

const clobbers *clobbers_compute (arena *memory, const grammar *g,
                                  const placement *where,
                                  const schedule *visits);
bool visit_clobbers (const clobbers *c, int symbol_number, int visit_number,
                     int family_number);

/* Whether V takes that family in, and does not hand it on.  */
bool visit_preserves (const grammar *g, const visit *v, int family_number);

#endif
