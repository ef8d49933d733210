/* Effects that run out of turn, because a rule that forwards reads a value of
   its material that waits for them; and messages that such a read adds.  */

#ifndef AG_SCHEDULE_EARLY_EFFECTS_H
#define AG_SCHEDULE_EARLY_EFFECTS_H

#include "analysis/io.h"
#include "support/diagnostics.h"

void warn_of_early_effects (arena *memory, diagnostics *log, const grammar *g,
                            const io_graphs *io);

#endif
