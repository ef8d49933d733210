/* The steps of one rule, in an order in which they can run.

   A scheduler plans the visits to the children, and then names goals.  Each
   step comes as late as those allow, so that few values outlive a visit.  */

#ifndef AG_SCHEDULE_VISITS_SEQUENCER_H
#define AG_SCHEDULE_VISITS_SEQUENCER_H

#include "schedule/visits/visits.h"

/* What must be done by the end of a visit, or of a moment during parsing.  */
typedef struct
{
  int moment;
  int_vec given;   /* Inherited occurrences of the left-hand side, new here.  */
  int_vec calls;   /* Planned visits, to be paid in this order.  */
  int_vec members; /* Children whose last visit must be paid.  */
  int_vec occurrences, statements;
} goals;

typedef VEC (goals) goals_vec;

goals_vec parsing_goals (arena *memory, const grammar *g,
                         const placement *where, int rule_number);
goals visit_goals (arena *memory, const grammar *g, const placement *where,
                   int rule_number, const visit *paid);

/* Whether that member's symbol is open, and its rule does not close it.  */
bool member_stays_open (const placement *where, int rule_number,
                        int member_index);
bool occurrence_in_tree (const placement *where, const occurrence *o);

typedef struct sequencer sequencer;

sequencer *sequencer_new (arena *memory, const grammar *g,
                          const placement *where, int rule_number);
sequencer *sequencer_copy (const sequencer *s);
/* Plan visit INDEX as the next to that member; return the call's number.  */
int sequencer_plan (sequencer *s, int member_index, int index,
                    const visit *paid);
/* Append to STEPS, in MEMORY, what WANTED needs and has not been done.  Return
   false if that is circular, or needs a value that has yet to come.  */
bool sequencer_reach (sequencer *s, const goals *wanted, arena *memory,
                      step_vec *steps);

/* A schedule without visits or steps.  */
schedule *schedule_new (arena *memory, const grammar *g, scheduler method);

/* Add an input or an output, according to its direction.  */
void visit_add (arena *memory, const grammar *g, visit *v,
                int attribute_number);

#endif
