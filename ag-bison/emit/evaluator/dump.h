/* The forms of nodes and their procedures as text, for contributors.  */

#ifndef AG_EMIT_EVALUATOR_DUMP_H
#define AG_EMIT_EVALUATOR_DUMP_H

#include "emit/store/nodes/store.h"
#include "support/text.h"

void dump_nodes (text *out, const node_store *s);

#endif
