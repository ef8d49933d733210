/* What the evaluators of lean nodes share while they lower one form.

   A copy needs no code: its readers use its origin.  A value lives in a
   variable of the procedure that computes it.  Only if another procedure turns
   out to read it does it become a field of the node.  So each form is lowered
   twice, and the first time only finds the fields.  */

#ifndef AG_EMIT_EVALUATOR_LOWERING_H
#define AG_EMIT_EVALUATOR_LOWERING_H

#include "emit/store/nodes/store.h"

/* In the place of a visit's number: run all that is left in the subtree.  */
enum
{
  VISIT_REST = NONE
};

typedef struct
{
  const node_store *s;
  form *f;
  arena *scratch;
  components order;   /* Of the statements.  */
  int *origin;        /* By occurrence.  */
  bool *is_scheduled; /* By statement: a visit runs it.  */

  /* Of the procedure at hand; the arrays are by occurrence.  */
  ir_sequence *code;
  ir_place *places; /* PLACE_NONE unless this procedure has the value.  */
  bool *is_ready;   /* It has been demanded.  */
  /* The call that has left it in its register, counted from 1.  */
  int *returned_by;
  int call_count;
} lowering;

lowering start_lowering (arena *scratch, const node_store *s, form *f);
/* Whether that statement is a copy that needs no code.  */
bool is_alias (const lowering *l, int statement_number);

void begin_procedure (lowering *l);
void end_procedure (lowering *l, procedure_kind kind, int subject, int entry);

/* Where the value of an occurrence is; it must be known by now.  */
ir_place locate (lowering *l, int occurrence_number);
void lower_statement (lowering *l, int statement_number);
/* Take a child's output out of FROM, right after the call that gives it.  */
void receive (lowering *l, ir_place from);
/* Leave a synthesized attribute of the left-hand side in its register.  */
void give_back (lowering *l, int occurrence_number);

/* Whether the procedure may be left at that step, to be resumed later.  */
bool is_call (const form *f, const ir_step *step);

#endif
