/* For Kennedy-Warren plans: the choice of the calls that a rule makes to its
   children, and the states and visits that those calls give rise to.

   The state of a node is the set of its attributes that have passed.  Where it
   can, a rule calls a child as the child's linear order says.  Only when that
   leads no further does it ask for just what it needs.  So a context gets
   visits of its own only if the order does not suit it.

   What has been called grows with the state of the left-hand side, and depends
   on nothing else.  So all paths that reach one state can share it.  */

#ifndef AG_SCHEDULE_VISITS_KENNEDY_WARREN_CALLS_H
#define AG_SCHEDULE_VISITS_KENNEDY_WARREN_CALLS_H

#include "schedule/visits/sequencer.h"
#include "support/intern.h"

/* The visits made so far.  */
typedef struct
{
  arena *memory; /* For the schedule.  */
  arena *scratch;
  const grammar *g;
  const placement *where;
  const int *visit_of; /* By attribute: its place in the linear order.  */
  visit_vec *visits;   /* By symbol.  */
  int_vec made;        /* The symbol of each visit, from the oldest on.  */
  /* By symbol.  A state's key has a flag for each attribute, by its index, and
     one more that the last visit sets.  A visit's key is its two states.  */
  interner **state_keys, **visit_keys;
} visit_set;

/* What the choice needs to know about a rule.  */
typedef struct
{
  int number;
  digraph needs;   /* Of occurrences, with the children's IO graphs.  */
  digraph ordered; /* The same, with the children's linear orders too.  */
  int *order;      /* The occurrences, each after those that it needs.  */
} caller;

/* A node, as its rule sees it.  */
typedef struct
{
  sequencer *steps;
  int *states; /* By member.  */
} node_view;

void visit_set_start (visit_set *all);
caller caller_new (const visit_set *all, const io_graphs *io, int rule_number);
/* Make the calls that WANTED needs, and append their steps.  Return false if
   there are none that reach it.  */
bool caller_reach (visit_set *all, const caller *from, node_view node,
                   goals wanted, step_vec *steps);

#endif
