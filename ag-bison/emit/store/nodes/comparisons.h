/* The functions that hold the code of %equal and %fixpoint.  */

#ifndef AG_EMIT_STORE_NODES_COMPARISONS_H
#define AG_EMIT_STORE_NODES_COMPARISONS_H

#include "emit/store/nodes/store.h"

/* The initializers of yyequal, yysettled and yybottom.  */
const char *comparisons_of (const node_store *s, const occurrence *o);
void write_comparison_prototypes (writer *w, const node_store *s);
void write_comparisons (writer *w, const node_store *s);

#endif
