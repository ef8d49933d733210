/* Early statements that cannot wait until their value is looked up.

   An eager statement is an early statement that is not plain, and that an
   inherited attribute of some member needs, as in "$2.label = fresh ();".  It
   must run before the code inside that member.  So that code first searches
   down the stack for the rules in progress, and on the way back runs their
   eager statements, outer ones first.

   The state of a frame leaves several rules possible, and the frames above it
   rule some of those out.  The table in use at a frame stands for the rules
   that are left.  A statement runs if each of them has it, or one that shares
   its memo.  Early effects run too, so that they keep their order with the
   eager statements.  */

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
  /* By symbol: all its rules search, even those without code, so that an eager
     statement has run by the time its member is reduced.  */
  bool *always_searches;
  bool *has_eager; /* By rule.  */
} eager_plan;

/* Warn of each eager statement that may come too late.  STATES may be null.  */
const eager_plan *eager_compute (arena *memory, diagnostics *log,
                                 const grammar *g, const placement *where,
                                 const lookups *found, const automaton *states);

#endif
