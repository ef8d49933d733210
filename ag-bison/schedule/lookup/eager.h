/* Early statements that cannot wait until their value is looked up.

   An eager statement is an early statement that is not plain, and that an
   inherited attribute of some member needs.  It must run before the code inside
   that member.  So that code first makes a search: it goes down the stack to
   find the rules in progress, and on the way back runs their eager statements,
   outer ones first.

   The state of a frame leaves several rules possible, and the frames above it
   rule some of those out.  A table stands for what those frames have told.  A
   statement runs if each rule that is left has it, or one that shares its memo.
   Early effects run too, so that they keep their places among the eager
   statements.  */

#ifndef AG_SCHEDULE_LOOKUP_EAGER_H
#define AG_SCHEDULE_LOOKUP_EAGER_H

#include "schedule/lookup/routes.h"
#include "support/diagnostics.h"

typedef struct
{
  state_tables tables; /* Their answers are LISTS.  */
  VEC (int_vec) lists; /* Each has the early statements to run, in order.  */
  /* By symbol: the table for the frame below its node; NONE if its rules need
     no search.  */
  int *table_of;
  /* If all searches do the same, at one frame: its depth, where they may start.
     Otherwise NONE.  */
  int sole_depth;
  /* By symbol: each of its rules searches, so that an eager statement has run
     when its member is complete, be there no code inside.  */
  bool *always_searches;
  bool *has_eager; /* By rule.  */
} eager_plan;

/* Warn of each eager statement that may come too late.  STATES may be null.  */
const eager_plan *eager_compute (arena *memory, diagnostics *log,
                                 const grammar *g, const placement *where,
                                 const lookups *found, const automaton *states);

#endif
