/* The rules whose lack of a record keeps a tape short.  */

#ifndef AG_SCHEDULE_STORAGE_UNRECORDED_H
#define AG_SCHEDULE_STORAGE_UNRECORDED_H

#include "schedule/storage/storage.h"

/* By rule: whether it has no record in STORAGE, and must get none, as an input
   that now needs little memory could then need much.  */
const bool *find_unrecorded_rules (arena *memory, const grammar *g,
                                   const placement *where,
                                   const rule_storage *storage);

#endif
