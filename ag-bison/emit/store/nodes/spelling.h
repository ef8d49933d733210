/* The C names of the parts of nodes.  Generated code calls the node at hand
   yyself.  */

#ifndef AG_EMIT_STORE_NODES_SPELLING_H
#define AG_EMIT_STORE_NODES_SPELLING_H

#include "emit/store/nodes/store.h"

/* The struct that every full node of a symbol starts with.  */
const char *head_type (const node_store *s, int symbol_number);
/* The member of that struct for an attribute.  */
const char *head_field (const node_store *s, int attribute_number);
/* That attribute of NODE, which points at a full node.  */
const char *spell_attribute (const node_store *s, const char *node,
                             int attribute_number);
const char *register_field (const node_store *s, int family_number,
                            bool is_inherited);
/* The member of a form's struct that holds such a copy.  */
const char *copy_field (const node_store *s, const form *f, const piece *copy);

/* The offset of FIELD in a node of F; 0 if FIELD is null.  */
const char *field_offset (const node_store *s, const form *f,
                          const char *field);
/* What the message about a cycle calls an occurrence.  */
const char *name_in_cycles (const node_store *s, const form *f,
                            int occurrence_number);

/* A pointer to that child: a yytree * if F is linked or the child a graft.  */
const char *spell_child (const node_store *s, const form *f, const child *c);
/* The yycontext * with what F inherits on demand.  */
const char *spell_inherited (const form *f);
/* Whether F holds a context for some child.  */
bool has_contexts (const form *f);

/* An lvalue for a place in or near a node of F.  */
const char *spell_place (const node_store *s, const form *f, ir_place at);
/* The pointer behind a register for an inherited attribute.  */
const char *spell_pointer (const node_store *s, const form *f, ir_place at);

#endif
