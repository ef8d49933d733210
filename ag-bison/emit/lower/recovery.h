/* A mid-rule action may evaluate and free the subtree of a symbol on its left.
   Error recovery can then pop the action but keep the symbol, and a rule may
   ask for the subtree again.  Its values are gone, so the parse has to fail. */

#ifndef AG_EMIT_LOWER_RECOVERY_H
#define AG_EMIT_LOWER_RECOVERY_H

#include "emit/lower/site.h"

/* By symbol: whether that can happen to it.  Null if it can to none.  */
const bool *find_losable_subtrees (arena *memory, const plan *p);
/* Make the site fail if a subtree that it takes for granted is lost.  */
void require_subtrees (site *at, const bool *is_losable);

#endif
