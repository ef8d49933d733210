/* Frames lie beside bison's stack, one for each state, and hold what is known
   of the attributes of the symbol there.  One more than the stack's depth is
   always at hand, for the left-hand side of an empty rule.

   A frame's flags are cleared when a state is pushed there.  */

#include "standalone.h"

/* Blocks have used the value that they own, so it is not to be destroyed.  */
#define YYAG_TAKEN 0
/* They have yet to, and bison has given the value up.  */
#define YYAG_OWED 1
#define YYAG_STAMPED 2
#define YYAG_READY(Slot) (3 + (Slot))
#define YYAG_SEARCHED(Table) (YYAG_READY (YYAG_SLOTS) + (Table))

#define YYAG_FLAG_WORDS ((YYAG_SEARCHED (YYAG_EAGER_TABLES) + 31) / 32)
#define YYAG_HAS(Frame, Flag)                                                  \
  ((Frame).yyflags[(unsigned)(Flag) / 32] >> (unsigned)(Flag) % 32 & 1)
#define YYAG_SET(Frame, Flag)                                                  \
  ((Frame).yyflags[(unsigned)(Flag) / 32] |= 1U << (unsigned)(Flag) % 32)
#define YYAG_TAKE(Frame) YYAG_SET (Frame, YYAG_TAKEN)
#define YYAG_OWE(Frame) YYAG_SET (Frame, YYAG_OWED)

/* Return a status, which also tells of an exhausted pool.  */
YYAG_RARE static int yyag_frames_grow (yyag_state *yyag);
