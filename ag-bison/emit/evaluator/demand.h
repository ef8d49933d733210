/* Lean nodes without a schedule: a depth-first search that is written out as
   procedures which call each other.

   A child is asked for each synthesized attribute at most once, and so need not
   remember the answer.  What several readers need is computed by a shared
   procedure, which has a mark.  All else is computed inside its one reader.

   A parent has what a child inherits in a context, with a mark for each
   attribute.  A rule that only copies those hands on its own context, so a leaf
   finds its value in one step, however far up it is defined.

   Unless the evaluator is demand, all statements must run.  A last procedure
   demands what no other would; that gives a topological order (Tarjan 1976). */

#ifndef AG_EMIT_EVALUATOR_DEMAND_H
#define AG_EMIT_EVALUATOR_DEMAND_H

#include "emit/evaluator/lowering.h"

/* What a moment must demand, or what a record would else leave unrun.  */
typedef struct
{
  int_vec needed;    /* Occurrences.  */
  int_vec inherited; /* Those in contexts, which a child may never ask for.  */
} demand_goals;

/* Give the form its contexts and marks.  */
demand_goals plan_demands (lowering *l);

/* Demand GOALS in the procedure at hand, and the rest of the children that end
   with this form.  */
void lower_goals (lowering *l, demand_goals goals);
/* The procedures for attributes, and the shared ones.  */
void lower_demands (lowering *l);

/* Where the procedure that runs the rest is in the row of a symbol.  */
int rest_entry (const symbol_nodes *nodes);

#endif
