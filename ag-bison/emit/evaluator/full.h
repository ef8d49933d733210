/* The procedures of full nodes.

   A visit settles statements, whose arguments are known by then; such a demand
   has the member 0.  Without a whole schedule, a moment goes on to demand its
   goals from the runtime's search; those demands have the member NONE.  Either
   kind has a target of its statement in TO.  */

#ifndef AG_EMIT_EVALUATOR_FULL_H
#define AG_EMIT_EVALUATOR_FULL_H

#include "emit/store/nodes/store.h"

/* Whether visits run its statements without help from the runtime.  Then each
   that is more than a copy is a procedure of its own.  */
bool inlines_statements (const node_store *s, const form *f);
/* F must have its graph and its results.  */
void lower_full_form (const node_store *s, form *f);

#endif
