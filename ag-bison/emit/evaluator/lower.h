/* From a plan to forms with their procedures.  */

#ifndef AG_EMIT_EVALUATOR_LOWER_H
#define AG_EMIT_EVALUATOR_LOWER_H

#include "emit/store/nodes/store.h"

node_store *lower_nodes (arena *memory, const plan *p);

#endif
