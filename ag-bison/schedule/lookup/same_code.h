/* Which early statements are the same code, seen from their home frames.  */

#ifndef AG_SCHEDULE_LOOKUP_SAME_CODE_H
#define AG_SCHEDULE_LOOKUP_SAME_CODE_H

#include "schedule/lookup/routes.h"

/* It must run once for each of several nodes that start at its home.  */
enum
{
  CODE_REPEATED = -1
};

/* By early statement: a number, equal for those that may stand in for each
   other when their reads, in order, have the same values.  */
const int *number_same_code (arena *memory, const grammar *g,
                             const lookups *found);

#endif
