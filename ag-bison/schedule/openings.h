/* Early statements that cannot wait until their value is looked up.

   An opening is an early statement that is not plain, and that an inherited
   attribute of some member needs.  It must run before the code inside that
   member.  So that code first makes a sweep: it goes down the stack to find the
   rules in progress, and on the way back runs their openings, outer ones first.

   The state of a frame leaves several rules possible, and the frames above it
   rule some of those out.  A table stands for what those frames have told.  A
   statement runs if each rule that is left has it, or one that shares its memo.
   Early effects run too, so that they keep their places among the openings.  */

#ifndef AG_SCHEDULE_OPENINGS_H
#define AG_SCHEDULE_OPENINGS_H

#include "schedule/lookups.h"
#include "support/diagnostics.h"

/* What a sweep does at one frame.  */
typedef struct
{
  int onward;    /* The table for the frame below, or NONE.  */
  int_vec early; /* The statements to run, in order.  */
} sweep_step;

typedef struct
{
  VEC (sweep_step) steps;
  VEC (int *) tables; /* Each by state: a step.  */
  /* By symbol: the table for the frame below its node; NONE if its rules need
     no sweep.  */
  int *table_of;
  /* If all sweeps do the same, at one frame: its depth, where they may start.
     Otherwise NONE.  */
  int sole_depth;
  /* By symbol: each of its rules sweeps, so that an opening has run when its
     member is complete, be there no code inside.  */
  bool *always_sweeps;
  bool *has_opening; /* By rule.  */
} openings;

/* Warn of each opening that may come too late.  STATES may be null.  */
const openings *openings_compute (arena *memory, diagnostics *log,
                                  const grammar *g, const placement *where,
                                  const lookups *found,
                                  const automaton *states);

#endif
