/* Nodes as a store of trees, with the evaluator that the plan asks for.  */

#ifndef AG_EMIT_EVALUATOR_NODES_H
#define AG_EMIT_EVALUATOR_NODES_H

#include "emit/lower/tree_store.h"

const tree_store *nodes_store_new (arena *memory, const plan *p);

#endif
