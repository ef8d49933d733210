/* The C types of nodes.  */

#ifndef AG_EMIT_STORE_NODES_STRUCTS_H
#define AG_EMIT_STORE_NODES_STRUCTS_H

#include "emit/store/nodes/store.h"

/* What the runtime's own types need: the names of the forms, the registers and
   the unit of alignment.  */
void write_basic_types (writer *w, const node_store *s);
void write_node_types (writer *w, const node_store *s);
/* That of one form.  */
void write_node_struct (writer *w, const node_store *s, const form *f);

/* "T (*NAME);"  */
void write_pointer_declaration (writer *w, const c_type *type,
                                const char *name);
/* The first of the members that must be zero before a node runs; or null.  */
const char *progress_field (const node_store *s, const form *f);

#endif
