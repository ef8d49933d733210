/* What material may inherit in its new place, in the tree of a %forward.  */

#ifndef AG_SCHEDULE_NEW_PLACES_H
#define AG_SCHEDULE_NEW_PLACES_H

#include "analysis/io.h"

/* An inherited attribute that READ, of the material of R, needs, and that may
   have another value in the forward's tree; or NONE.  */
int find_changed_context (arena *memory, const grammar *g, const io_graphs *io,
                          const rule *r, int read);

/* Whether R gives TARGET, of its material, a value of its own, while in the
   tree that child gets just what R inherits.  */
bool is_lost_in_tree (arena *memory, const grammar *g, const rule *r,
                      int target);

#endif
