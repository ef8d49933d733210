/* Which early statements compute the same, seen from their home frames.  */

#ifndef AG_SCHEDULE_LOOKUP_SAME_CODE_H
#define AG_SCHEDULE_LOOKUP_SAME_CODE_H

#include "schedule/lookup/routes.h"

/* It must run once for each of several nodes that start at its home.  */
enum
{
  CODE_REPEATED = -1
};

/* Statements with one number may stand in for each other when their arguments,
   in order, have the same values.  */
typedef struct
{
  int number;
  int_vec
      arguments; /* Occurrences: its reads, but seen through plain locals. */
} same_code;

/* By early statement.  */
const same_code *find_same_code (arena *memory, const grammar *g,
                                 const lookups *found);

#endif
