/* Planning how parsing finds inherited attributes; see routes.h.  */

#ifndef AG_SCHEDULE_LOOKUP_LOOKUPS_H
#define AG_SCHEDULE_LOOKUP_LOOKUPS_H

#include "schedule/lookup/routes.h"

typedef struct
{
  int attribute;
  reason why;
} ambiguity;

typedef VEC (ambiguity) ambiguity_vec;

/* Return null if some stack attributes cannot be looked up, and add those to
   AMBIGUITIES.  */
const lookups *lookups_compute (arena *memory, const grammar *g,
                                const placement *where, const automaton *states,
                                ambiguity_vec *ambiguities);

/* The lookups that are left when some attributes of WHERE, for which there were
   no ambiguities, have gone to the tree in MOVED.  These count as routed still,
   so that the same statements are eager and share memos.  */
const lookups *lookups_narrow (arena *memory, const grammar *g,
                               const placement *where, const placement *moved,
                               const automaton *states);

#endif
