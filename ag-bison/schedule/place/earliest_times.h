/* The earliest time at which each value of a rule can be known, given a
   placement so far.

   The nodes of the graph are the rule's occurrences, then its statements, then
   the closing of each member.  A time is how many positions must have been
   parsed, or a moment from MOMENT_REDUCE on.  Each node takes the latest time
   among those that it needs, so cycles do no harm.  */

#ifndef AG_SCHEDULE_PLACE_EARLIEST_TIMES_H
#define AG_SCHEDULE_PLACE_EARLIEST_TIMES_H

#include "analysis/io.h"
#include "schedule/place/placement.h"
#include "schedule/place/statement_traits.h"

typedef struct
{
  const grammar *g;
  const io_graphs *io;
  const placement *where;
  int rule;
  const bool *on_cycle; /* By statement.  */
  /* Statements that share a value with a %destructor wait for each other, so
     that the value has one owner at a time.  */
  bool keeps_owners_together;
} rule_question;

typedef enum
{
  CHILDREN_WHOLE, /* A tree attribute comes out when its child is closed.  */
  CHILDREN_PARTLY /* It comes out as soon as what it needs has gone in.  */
} child_policy;

typedef struct
{
  rule_question asked;
  const rule *r;
  digraph graph;
  int *time;       /* By node.  */
  int *cause;      /* By node: the needed node that sets its time, or NONE.  */
  reason *origins; /* By node without a cause: why it has its time.  */
} earliest_times;

/* The times, if trees can be evaluated at the action at HORIZON, which is
   MOMENT_REDUCE or a position.  */
earliest_times earliest_compute (arena *memory, rule_question asked,
                                 int horizon, child_policy policy);

int statement_node (const rule *r, int statement_number);
int closing_node (const rule *r, int member_index);

/* Why that node is as late as it is.  */
reason earliest_explain (arena *memory, const earliest_times *t, int node);

#endif
