/* The parts of a plan as text, for --ag-dump.  Statements have the numbers that
   they have in grammar/dump.h, and states those of bison's report.  */

#ifndef AG_SCHEDULE_DUMP_H
#define AG_SCHEDULE_DUMP_H

#include "schedule/plan.h"
#include "support/text.h"

void dump_placement (text *out, const plan *p);
void dump_lookups (text *out, const plan *p);
void dump_visits (text *out, const plan *p);
void dump_storage (text *out, const plan *p);

#endif
