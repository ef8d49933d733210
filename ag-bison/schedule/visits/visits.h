/* Static schedules for the tree attributes.

   A visit hands a node some inherited attributes and gets synthesized ones
   back.  Every rule of a symbol has a sequence of steps for every visit of that
   symbol.  With a linear order, a node gets visits 0, 1, 2... in turn; with
   Kennedy-Warren plans, the context picks among them.  Over a node's life,
   every statement runs once and every tree attribute passes once.  */

#ifndef AG_SCHEDULE_VISITS_VISITS_H
#define AG_SCHEDULE_VISITS_VISITS_H

#include "analysis/io.h"
#include "schedule/place/placement.h"

typedef struct
{
  int_vec inputs, outputs; /* Attributes, in increasing order.  */
  /* It takes a node from one state to another, and a new node is in state 0.
     What has run at a node depends on its state alone.  */
  int from, to;
  bool is_last;
} visit;

typedef enum
{
  STEP_RUN,  /* Run statement INDEX.  */
  STEP_VISIT /* Pay visit INDEX to MEMBER.  */
} step_kind;

typedef struct
{
  step_kind kind;
  int index;
  int member;
  int moment;
} step;

typedef VEC (step) step_vec;

typedef struct
{
  /* The statements that need the tree, and the visits, whose moment is before
     MOMENT_LATER; ordered by moment.  */
  step_vec parsing;
  step_vec *visits; /* By visit of the left-hand side.  */
} rule_schedule;

typedef VEC (visit) visit_vec;

typedef struct
{
  visit_vec *visits;    /* By symbol; an open symbol has at least one.  */
  rule_schedule *rules; /* By rule; only useful ones are filled in.  */
  scheduler method;     /* SCHEDULER_AUTO if it is made of passes.  */
  /* If not 0, every open symbol has this many visits, some perhaps without
     attributes, and visit N of a rule pays visit N to each child that stays
     open, from left to right.  */
  int passes;
  /* Null unless the schedule is partial.  Then it is by attribute, and marks
     those that are left out, with each statement that needs or defines one.  */
  const bool *is_dynamic;
} schedule;

#endif
