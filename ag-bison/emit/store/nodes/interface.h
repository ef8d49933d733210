/* The functions that users call on trees, under their prefix.  */

#ifndef AG_EMIT_STORE_NODES_INTERFACE_H
#define AG_EMIT_STORE_NODES_INTERFACE_H

#include "emit/store/nodes/store.h"

typedef struct
{
  writer *declarations; /* For the header.  */
  writer *renamings;    /* From the names with yy, for the parser's own file. */
  writer *definitions;  /* Of yymake and yyget.  */
} interface;

void write_interface (const interface *out, const node_store *s);

/* The public name of yytree.  */
const char *tree_type_name (const node_store *s);
/* The macro that says that the type of trees has been declared.  */
const char *tree_guard (const node_store *s);
/* A directive that tests whether locations are bison's own.  */
const char *plain_locations_test (const node_store *s);

#endif
