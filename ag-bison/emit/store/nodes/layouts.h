/* The table yylayouts, by which the runtime copies, frees and walks nodes.  */

#ifndef AG_EMIT_STORE_NODES_LAYOUTS_H
#define AG_EMIT_STORE_NODES_LAYOUTS_H

#include "emit/store/nodes/store.h"

/* Whether the runtime needs it at all.  */
bool has_layouts (const node_store *s);
/* With the functions that run %destructor.  The graph tables must precede.  */
void write_layouts (writer *w, const node_store *s);

#endif
