/* In a large grammar, many rules have only default equations, and so the same
   struct and the same procedures.  The first such form has the code for all,
   which keeps the parser quick to compile.  */

#ifndef AG_EMIT_EVALUATOR_SHARING_H
#define AG_EMIT_EVALUATOR_SHARING_H

#include "emit/store/nodes/store.h"

/* Give each form its original.  Return how many procedures the originals have.
 */
int share_forms (node_store *s);

#endif
