/* Inherited attributes during parsing.  The state below a node picks a route
   from a table.  The route ends at the value, or names a table to go on with,
   further down.  If the value comes from an early statement that has not run,
   the statement runs first.  */

#include "../standalone.h"

/* A shift that makes the number of any table negative.  */
#define YYAG_END (-0x40000000)

typedef struct
{
  int yyhop;        /* How many frames to go down first.  */
  int yyshift;      /* Add this to get the table to go on with, or YYAG_END. */
  int yyearly;      /* The statement that must have run, or 0.  */
  int yyslot;       /* That statement's, or -1.  */
  unsigned yyfield; /* The offset of the value.  */
} yyag_route;

typedef struct
{
  int yyslot;
  int yyfirst_need, yyneeds; /* Routes to what it reads, from table 0. */
} yyag_early;

/* A frame, with a route that ends there or an early statement.  */
typedef struct
{
  yyag_depth yydepth;
  int yynumber;
} yyag_link;

/* Where a lookup ends that comes to the frame with that stamp.  */
typedef struct
{
  yyag_size yystamp;
  yyag_link yyend;
} yyag_shortcut;

/* Those of one table, by depth.  */
typedef struct
{
  yyag_shortcut *yyat;
  yyag_depth yycount;
} yyag_shortcuts;

/* What the search for eager statements does at a frame.  */
typedef struct
{
  int yyshift; /* As in a route.  */
  int yylist;  /* Where its early statements start; a 0 ends them.  */
} yyag_eager_step;

/* Both return a status.  */
YYAG_UNUSED static YYAG_LOOK_UP_INLINE int
yyag_look_up (yyag_state *yyag, int yyonward, yyag_depth yydepth,
              const void **yyfound YYAG_STACK_FORMALS YYAG_FORMALS);
YYAG_UNUSED static int
yyag_force (yyag_state *yyag, int yyearly,
            yyag_depth yydepth YYAG_STACK_FORMALS YYAG_FORMALS);
