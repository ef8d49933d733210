/* A tree with a cycle, as an input and a derivation.  Long ones are cut.  */

#ifndef AG_REPORT_DERIVATION_H
#define AG_REPORT_DERIVATION_H

#include "report/report.h"

typedef enum
{
  NODE_APART,
  NODE_ABOVE_CYCLE,
  NODE_ON_CYCLE /* An equation of its rule is.  */
} node_role;

typedef struct
{
  int depth;
  node_role role;
  bool is_grafted; /* It is a graft, or lies under one.  */
} shown_node;

typedef struct
{
  const circular_tree *tree;
  int_vec preorder;
  shown_node *nodes;
} derivation;

derivation derivation_new (const findings *found, const circular_tree *tree);
/* Each gives whole lines.  */
const char *derivation_input (const findings *found, const derivation *d);
const char *derivation_outline (const findings *found, const derivation *d);

#endif
