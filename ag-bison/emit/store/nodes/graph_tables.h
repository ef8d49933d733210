/* The graphs of full forms, as the tables of runtime/tree/graph.h.  */

#ifndef AG_EMIT_STORE_NODES_GRAPH_TABLES_H
#define AG_EMIT_STORE_NODES_GRAPH_TABLES_H

#include "emit/store/nodes/store.h"

/* Define yygraph_NAME for each full form.  */
void write_graph_tables (writer *w, const node_store *s);

/* Whether a value of TYPE may hold a pointer, as far as its spelling tells.  */
bool type_may_point (const c_type *type);

#endif
