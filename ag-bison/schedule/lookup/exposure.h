/* What an exposed variable holds in each state, for the scanner.

   As the parser enters a state, it puts a value in the new frame and in the
   variable: that of the nonterminals that may come next.  If none may, or they
   disagree, it is the outer value: that of the rules in progress, or if those
   disagree too, the outer value of the frame below.

   Nearly always, the value is that of a frame further down.  An action finds
   what its rule inherits in the same way, so neither needs a lookup.

   An attribute that is there only for the scanner may have two values in some
   state.  It then stays on the stack, but is never looked up.  */

#ifndef AG_SCHEDULE_LOOKUP_EXPOSURE_H
#define AG_SCHEDULE_LOOKUP_EXPOSURE_H

#include "schedule/lookup/agreement.h"
#include "schedule/lookup/lookups.h"

typedef struct exposure_planner exposure_planner;

/* Null if nothing is exposed, or an exposed attribute is in the tree.  The
   others then do nothing.  */
exposure_planner *exposure_start (arena *scratch, const grammar *g,
                                  const placement *where, lookups *found,
                                  const automaton *states, sources *offered);
/* What it needs to know of the agreement.  */
question_vec exposure_questions (const exposure_planner *p);
/* Take out the ambiguities that do no harm.  IS_LOOKED_UP is by attribute.  */
void exposure_excuse (exposure_planner *p, const bool *is_looked_up,
                      ambiguity_vec *ambiguities);
/* Fill in the exposed states of the lookups, and mark what those look up.  */
void exposure_finish (arena *memory, exposure_planner *p,
                      const agreement *agreed, bool *is_looked_up);

#endif
