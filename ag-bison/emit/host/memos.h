/* The memos of early statements, as fields of frames.  */

#ifndef AG_EMIT_HOST_MEMOS_H
#define AG_EMIT_HOST_MEMOS_H

#include "emit/writer.h"
#include "schedule/lookup/routes.h"

/* The C lvalue of a target of an early statement whose home is FRAME.  */
const char *memo_lvalue (const writer *w, const lookups *found,
                         int early_number, int target, const char *frame);
/* Its offset in the struct that holds it, as a constant expression.  */
const char *memo_offset (const writer *w, const lookups *found,
                         int early_number, int target);
/* The fields of COUNT slots, from FIRST on.  */
void write_slots (writer *w, const lookups *found, int first, int count);

#endif
