/* The moment at which each statement of a rule runs, chosen between its
   earliest time and the first action or stack attribute that needs it.  */

#ifndef AG_SCHEDULE_PLACE_CHOOSE_MOMENTS_H
#define AG_SCHEDULE_PLACE_CHOOSE_MOMENTS_H

#include "schedule/place/earliest_times.h"

/* An action reads OCCURRENCE before it can be known.  */
typedef struct
{
  int rule, action, occurrence;
  reason why;
  /* The inherited tree attributes of the left-hand side that it needs.  */
  int_vec obstacles;
} early_read;

typedef VEC (early_read) early_read_vec;

/* If IS_LAZY, what no action or stack attribute needs is left to the tree.
   Add to FAILURES the reads that cannot be served.  */
rule_placement choose_moments (arena *memory, rule_question asked, bool is_lazy,
                               early_read_vec *failures);

#endif
