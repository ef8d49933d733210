/* The intermediate form as text, for contributors and for goldens.  */

#ifndef AG_EMIT_IR_DUMP_H
#define AG_EMIT_IR_DUMP_H

#include "emit/ir/ir.h"
#include "support/text.h"

/* A line for each step, such as "move register $$.v <- variable $$.v".  A step
   that can fail ends in a question mark.  */
void ir_dump (text *out, const ir_sequence *s, int indent);
/* The same, below a line with the rule and TITLE.  */
void ir_dump_titled (text *out, const ir_sequence *s, const char *title);

#endif
