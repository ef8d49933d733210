/* A check of schedules that shares no code with the schedulers.  */

#ifndef AG_TESTS_UNIT_REPLAY_H
#define AG_TESTS_UNIT_REPLAY_H

#include "schedule/visits/visits.h"

/* Run each rule through each of its visits.  Fail the test unless every step
   finds its values, nothing happens twice, paths that reach one state have done
   the same, and a last visit leaves nothing undone.  */
void replay_schedule (const grammar *g, const placement *where,
                      const schedule *plans);

#endif
