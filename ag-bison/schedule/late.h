/* Warnings of statements that may run later, or more often, than their text
   suggests.  */

#ifndef AG_SCHEDULE_LATE_H
#define AG_SCHEDULE_LATE_H

#include "schedule/placement.h"
#include "support/diagnostics.h"

void warn_of_late_statements (arena *memory, diagnostics *log, const grammar *g,
                              const placement *where);

#endif
