/* Whether the sources that a state offers for a value all give the same one.

   A claim says so of one expanded set in one state.  It holds if the sources
   are one place, or early statements of the same code whose arguments agree, or
   if it holds of the same sources in every state further down.  Two calls in
   one rule never agree.  */

#ifndef AG_SCHEDULE_LOOKUP_AGREEMENT_H
#define AG_SCHEDULE_LOOKUP_AGREEMENT_H

#include "schedule/lookup/sources.h"

typedef struct
{
  int state, set;
  /* For ROUTE_ONWARD, INDEX is a set, not yet expanded.  */
  route way;
  int refuted_by; /* The claim that is false on its face, or NONE.  */
  int_vec dependents;
  int_vec below; /* Its claims further down, unless WAY has a single source.  */
} claim;

typedef struct agreement agreement;

/* Test the sources of every attribute in every state, and set the memo of each
   early statement of FOUND.  */
agreement *agreement_test (arena *memory, const grammar *g, lookups *found,
                           const automaton *states, sources *offered);

const claim *agreement_claim (const agreement *a, int number);
/* The claim for a set of sources_in_state.  */
int agreement_find (const agreement *a, int state_number, int set);
/* Why a claim about that attribute is false.  */
reason agreement_explain (const agreement *a, int number, int attribute_number);

#endif
