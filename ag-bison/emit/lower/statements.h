/* The statements that a site runs, and the results that it leaves.  */

#ifndef AG_EMIT_LOWER_STATEMENTS_H
#define AG_EMIT_LOWER_STATEMENTS_H

#include "emit/lower/tree_store.h"

/* TREE is null if there is none.  */

/* Like site_run, and let the store see what the statement has given.  */
void run_statement (site *at, const tree_store *tree, int statement_number);
/* Run the statements of this moment in that ORDER, which has all those of the
   rule, and then let the tree do its part.  */
void run_moment (site *at, const tree_store *tree, const int *order);
/* Whether the tree has a part in this moment.  */
bool has_tree_work (const site *at);

/* Run the early statements up to the dot, even if nothing has looked their
   values up.  */
void force_early (site *at);
/* Run the eager statements around, unless they could not notice this moment and
   its action A, which may be null.  */
void run_eager_if_noticed (site *at, const action *a);

/* The results are the stack attributes that a reduction leaves in its frame.
   Read those that are known by now, so that storing them cannot fail.  */
void read_results (site *at);
void store_results (site *at);

#endif
