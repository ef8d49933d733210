/* Telling when the sequences of different rules would print the same code.  */

#ifndef AG_EMIT_IR_SIGNATURE_H
#define AG_EMIT_IR_SIGNATURE_H

#include "emit/ir/ir.h"
#include "support/text.h"

/* Append to KEY some bytes that are equal only for such sequences.  Return
   false if S has code that can belong to no other rule: anything that the user
   wrote there, and so any ordinary value.  */
bool ir_sign (text *key, const ir_sequence *s);
/* Likewise, for the name and the type of an occurrence of R.  */
void ir_sign_occurrence (text *key, const grammar *g, const rule *r,
                         int occurrence_number);

#endif
