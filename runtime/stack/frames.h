/* Frames lie beside bison's stack, one for each state, and hold what is known
   of the attributes of the symbol there.  One more than the stack's depth is
   always at hand, for the left-hand side of an empty rule.

   A frame's flags are cleared when a state is pushed there.  */

#include "../standalone.h"

/* A statement or a node has taken the ordinary value over, so it is not to be
   destroyed here.  */
#define YYAG_DISOWNED 0
/* Bison has given the value up, so a failed action must destroy it.  */
#define YYAG_OWNED 1
#define YYAG_STAMPED 2
#define YYAG_READY(Slot) (3 + (Slot))
#define YYAG_SEARCHED(Table) (YYAG_READY (YYAG_SLOTS) + (Table))

#define YYAG_FLAG_WORDS ((YYAG_SEARCHED (YYAG_EAGER_TABLES) + 31) / 32)
#define YYAG_HAS(Frame, Flag)                                                  \
  ((Frame).yyflags[(unsigned)(Flag) / 32] >> (unsigned)(Flag) % 32 & 1)
#define YYAG_SET(Frame, Flag)                                                  \
  ((Frame).yyflags[(unsigned)(Flag) / 32] |= 1U << (unsigned)(Flag) % 32)
#define YYAG_FRAME_DISOWNS(Frame) YYAG_SET (Frame, YYAG_DISOWNED)
#define YYAG_FRAME_OWNS(Frame) YYAG_SET (Frame, YYAG_OWNED)

struct yyag_state;

/* Return a status, which also tells of an exhausted pool.  */
YYAG_RARE static int yyag_frames_grow (struct yyag_state *yyag);
