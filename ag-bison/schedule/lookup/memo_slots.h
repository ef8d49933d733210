/* Giving each memo a slot.  */

#ifndef AG_SCHEDULE_LOOKUP_MEMO_SLOTS_H
#define AG_SCHEDULE_LOOKUP_MEMO_SLOTS_H

#include "schedule/lookup/routes.h"

/* Set the slot of each early statement of FOUND, and the counts of slots.  */
void assign_slots (const grammar *g, const automaton *states, lookups *found);

#endif
