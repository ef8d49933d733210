/* How far a piece of code reaches beyond the values that it names.  The order
   of two pieces can show only if both reach beyond them.  */

#ifndef AG_SCHEDULE_REACH_H
#define AG_SCHEDULE_REACH_H

#include "grammar/grammar.h"

typedef enum
{
  REACH_NONE,
  REACH_UNSEEN, /* It has names that look harmless, but any may be a macro.  */
  REACH_READS,  /* It reads a variable.  */
  REACH_CHANGES /* It calls a function, or may change a variable.  */
} reach;

reach action_reach (arena *memory, const action *a);
reach statement_reach (arena *memory, const grammar *g, const rule *r,
                       const statement *s);

#endif
