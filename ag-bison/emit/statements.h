/* The statements that an action runs.  */

#ifndef AG_EMIT_STATEMENTS_H
#define AG_EMIT_STATEMENTS_H

#include "emit/emitter.h"

/* Run the early statements up to DOT, even if nothing looked their values up.
 */
void force_early (reduction *at, int dot);
/* Sweep, unless an eager statement could not notice this moment and its action
   A, which may be null.  */
void run_eager_if_noticed (reduction *at, const action *a);
/* Whether the tree has a part in this moment.  */
bool has_tree_work (const reduction *at);
/* Run the statements of this moment, and then let the tree do its part.  */
void run_moment (const emitter *e, reduction *at);

#endif
