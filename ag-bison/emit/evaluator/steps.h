/* The steps of a procedure as C: statements, and calls of other procedures.  */

#ifndef AG_EMIT_EVALUATOR_STEPS_H
#define AG_EMIT_EVALUATOR_STEPS_H

#include "emit/store/nodes/store.h"

/* A procedure while it is printed.  */
typedef struct
{
  const node_store *s;
  const form *f;
  const procedure *p;
  int point; /* Of the last call.  */
} printing;

void print_sequence (writer *w, printing *now, const ir_sequence *code);

const char *procedure_name (const node_store *s, const form *f,
                            procedure_kind kind, int subject);
/* The mark of what is computed once, by a procedure of that kind.  */
const char *spell_mark (const printing *now, procedure_kind kind,
                        int occurrence_number);

#endif
