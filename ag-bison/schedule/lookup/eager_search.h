/* Every situation that the search for eager statements can meet; see eager.h.

   A candidate is a rule that may be in progress at a frame.  A stop is a state
   with the set of candidates that the frames above it leave possible.  A
   candidate offers those of its early statements that are not plain.  */

#ifndef AG_SCHEDULE_LOOKUP_EAGER_SEARCH_H
#define AG_SCHEDULE_LOOKUP_EAGER_SEARCH_H

#include "schedule/lookup/routes.h"

typedef struct
{
  int state, set;
  int onward;      /* The set for the frame below, or NONE.  */
  int_vec below;   /* The stops there.  */
  int_vec certain; /* The early statements that all candidates have.  */
  int_vec unsure;  /* The eager statements that only some have.  */
  /* The first certain statement that lies inside the last unsure one.  */
  int inner;
} stop;

typedef struct
{
  VEC (stop) stops;
  int sets;
  int *set_of;          /* By symbol: the set below its node, or NONE.  */
  reach *reach_of;      /* By early statement.  */
  bool *inherits_eager; /* By symbol: it may inherit from an eager statement
                           directly.  */
  bool *has_eager;      /* By rule.  */
} eager_search;

/* The searches from the symbols for which HAS_CODE holds, and from those that
   inherit from an eager statement.
    Null if the grammar
   has no eager statement.  */
const eager_search *eager_search_compute (arena *memory, const grammar *g,
                                          const lookups *found,
                                          const automaton *states,
                                          const bool *has_code);

#endif
