/* Procedures as C functions; runtime/tree/calls.c has the macros they use.  */

#ifndef AG_EMIT_EVALUATOR_PROCEDURES_H
#define AG_EMIT_EVALUATOR_PROCEDURES_H

#include "emit/store/nodes/store.h"

/* The prototypes, and the table yyprocedures.  */
void write_procedure_rows (writer *w, const node_store *s);
void write_procedures (writer *w, const node_store *s);
/* Their parts for one form.  */
void write_row (writer *w, const node_store *s, const form *f);
void write_form_procedures (writer *w, const node_store *s, const form *f);

#endif
