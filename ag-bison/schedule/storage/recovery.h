/* Where error recovery could read a value after a statement has taken it.

   A symbol may take what it inherits from a frame below it.  If recovery then
   throws that symbol away, the frame is still there, for a rule with an error
   to read.  */

#ifndef AG_SCHEDULE_STORAGE_RECOVERY_H
#define AG_SCHEDULE_STORAGE_RECOVERY_H

#include "grammar/grammar.h"

typedef struct
{
  const grammar *g;
  int error;                       /* The token; NONE if no rule has it.  */
  VEC (const c_type *) read_again; /* The types that such rules may read.  */
  const bool *recovers; /* By symbol: its subtrees may hold an error.  */
} recovery;

const recovery *study_recovery (arena *memory, const grammar *g);

bool recovery_may_read (const recovery *known, const c_type *type);
/* Whether another rule, which starts like R and has an error further right,
   reads the ordinary value at POSITION.  */
bool recovery_may_read_value (const recovery *known, const rule *r,
                              int position);
/* Whether, once reduced, it stays on the stack until a rule above takes it.  */
bool survives_recovery (const recovery *known, int symbol_number);

/* Whether INNER is OUTER, or may be its first symbol at some depth.  */
bool may_begin_with (const grammar *g, int outer, int inner);

#endif
