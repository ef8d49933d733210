/* What the parser's actions do with nodes: the functions of the tree_emitter.
   SELF is the node_store.  */

#ifndef AG_EMIT_STORE_NODES_RECORDING_H
#define AG_EMIT_STORE_NODES_RECORDING_H

#include "emit/tree.h"

void nodes_evaluate (void *self, reduction *at);
void nodes_record (void *self, reduction *at);
void nodes_complete (void *self, reduction *at);
const char *nodes_name_tree (void *self, const reduction *at, int member_index);

#endif
