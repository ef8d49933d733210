/* The fields of records, of scratch space and of registers.  */

#ifndef AG_EMIT_STORE_TAPE_FIELDS_H
#define AG_EMIT_STORE_TAPE_FIELDS_H

#include "emit/ir/print.h"

/* Each declares "unsigned char NAME[sizeof (T)];".  */
void write_packed_field (writer *w, const char *name, const char *type);
void write_occurrence_field (writer *w, const rule *r, int occurrence_number);
void write_capture_field (writer *w, const piece *capture);

/* An lvalue for a PLACE_REGISTER, PLACE_RECORD or PLACE_SCRATCH.  */
const char *spell_field (const ir_printer *p, ir_place at);
/* Write an IR_OWN or an IR_DISOWN for yyrecord.  */
void write_ownership (const ir_printer *p, const ir_step *step);

#endif
