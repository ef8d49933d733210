/* All the frames that a sweep may come to; see openings.h.

   A candidate is a rule that may be in progress at a frame.  A stop is a state
   with the set of candidates that the frames above it have left.  */

#ifndef AG_SCHEDULE_SWEEPS_H
#define AG_SCHEDULE_SWEEPS_H

#include "schedule/lookups.h"

typedef struct
{
  int state, set;
  int onward;      /* The set for the frame below, or NONE.  */
  int_vec below;   /* The stops there.  */
  int_vec certain; /* The early statements that all candidates have.  */
  int_vec unsure;  /* The openings that only some have.  */
  /* The first certain statement that lies inside the last unsure one.  */
  int inner;
} stop;

typedef struct
{
  VEC (stop) stops;
  int sets;
  int *set_of;       /* By symbol: the set below its node, or NONE.  */
  reach *reach_of;   /* By early statement.  */
  bool *is_heir;     /* By symbol: it may inherit from an opening directly.  */
  bool *has_opening; /* By rule.  */
} sweeps;

/* The sweeps from the symbols for which HAS_CODE holds, and from heirs.
    Null if the grammar
   has no opening.  */
const sweeps *sweeps_compute (arena *memory, const grammar *g,
                              const lookups *found, const automaton *states,
                              const bool *has_code);

#endif
