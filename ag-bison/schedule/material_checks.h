/* Faults that come from the two places of material: equations that are missing
   in its own or do not reach the new one, chains that run through both, and
   values that are allocated in both.  */

#ifndef AG_SCHEDULE_MATERIAL_CHECKS_H
#define AG_SCHEDULE_MATERIAL_CHECKS_H

#include "schedule/forwards.h"
#include "support/diagnostics.h"

void check_material (arena *memory, diagnostics *log, const grammar *g,
                     const io_graphs *io, const placement *where,
                     const forward_plan *forwards);

#endif
