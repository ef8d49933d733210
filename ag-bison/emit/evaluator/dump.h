/* The forms of nodes and their procedures as text, for contributors.  */

#ifndef AG_EMIT_EVALUATOR_DUMP_H
#define AG_EMIT_EVALUATOR_DUMP_H

#include "schedule/plan.h"
#include "support/text.h"

/* P must record its trees as nodes.  */
void dump_nodes (text *out, const plan *p);

#endif
