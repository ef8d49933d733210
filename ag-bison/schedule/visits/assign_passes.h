/* Evaluation in passes over the tree, each from left to right.  */

#ifndef AG_SCHEDULE_VISITS_ASSIGN_PASSES_H
#define AG_SCHEDULE_VISITS_ASSIGN_PASSES_H

#include "analysis/dependencies.h"
#include "schedule/place/placement.h"

/* The children that a rule closes get their passes during parsing.  */
typedef enum
{
  REGIONS_APART,   /* One by one, which may make a cycle.  */
  REGIONS_TOGETHER /* All get one pass before any gets the next.  */
} region_policy;

/* Set PASS_OF each attribute of D to the last pass that it can wait for.
   Return the least number of passes, or 0 if no number is enough.  */
int assign_passes (const dependencies *d, const placement *where,
                   region_policy policy, int *pass_of);

#endif
