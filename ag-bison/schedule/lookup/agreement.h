/* Whether all the sources of an attribute in a state give the same value.

   A claim is that question for one expanded set of sources in one state.  It
   holds in three cases: the sources are one and the same place; they are early
   statements with the same code, whose arguments agree in turn; or they all lie
   further down the stack, and agree in every state that can be there.  Two
   statements of one rule that are not plain never agree, as each must run.  */

#ifndef AG_SCHEDULE_LOOKUP_AGREEMENT_H
#define AG_SCHEDULE_LOOKUP_AGREEMENT_H

#include "schedule/lookup/sources.h"

typedef struct
{
  int state, set;
  /* For ROUTE_ONWARD, INDEX is a set, not yet expanded.  */
  route way;
  int refuted_by; /* The claim whose sources differ, or NONE.  */
  int_vec dependents;
  int_vec below; /* Its claims further down, unless WAY has a single source.  */
} claim;

typedef struct agreement agreement;

/* A further claim to test.  */
typedef struct
{
  int state, set;
} question;

typedef VEC (question) question_vec;

/* Test the sources of every attribute in every state, and set the memo of each
   early statement of FOUND.  */
agreement *agreement_test (arena *memory, const grammar *g, lookups *found,
                           const automaton *states, sources *offered,
                           question_vec further);

const claim *agreement_claim (const agreement *a, int number);
/* The claim for a set of sources_in_state, or of a question.  */
int agreement_find (const agreement *a, int state_number, int set);
/* Why a claim about that attribute is false.  */
reason agreement_explain (const agreement *a, int number, int attribute_number);

#endif
