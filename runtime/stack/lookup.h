/* Inherited attributes during parsing.  The state below a node picks a route
   from a table.  The route ends at the value, or names a table to go on with,
   further down.  If the value comes from an early statement that has not run,
   the statement runs first.  */

#include "../standalone.h"

typedef struct
{
  int yyhop;        /* How many frames to go down first.  */
  int yyonward;     /* The table to go on with, or -1.  */
  int yyearly;      /* The statement that must have run, or 0.  */
  int yyslot;       /* That statement's.  */
  unsigned yyfield; /* Where the value is in the frame.  */
} yyag_route;

typedef struct
{
  int yyslot;
  int yyfirst_need, yyneeds; /* The routes to what it reads.  */
} yyag_early;

/* A frame, with a route that ends there or an early statement.  */
typedef struct
{
  yyag_depth yydepth;
  int yynumber;
} yyag_link;

/* What a search does at a frame.  */
typedef struct
{
  int yyonward; /* The table for the frame below, or -1.  */
  int yylist;   /* Where its early statements start; a 0 ends them.  */
} yyag_eager_step;

/* Both return a status.  */
YYAG_UNUSED static YYAG_LOOK_UP_INLINE int
yyag_look_up (yyag_state *yyag, int yyonward, yyag_depth yydepth,
              const void **yyfound YYAG_STACK_FORMALS YYAG_FORMALS);
YYAG_UNUSED static int
yyag_force (yyag_state *yyag, int yyearly,
            yyag_depth yydepth YYAG_STACK_FORMALS YYAG_FORMALS);
