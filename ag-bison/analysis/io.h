/* IO graphs: for each symbol, the inherited attributes on which a synthesized
   one may depend, merged over all subtrees.  Walks are included.  They exist
   for every grammar, circular ones too.  */

#ifndef AG_ANALYSIS_IO_H
#define AG_ANALYSIS_IO_H

#include "analysis/dependencies.h"

typedef struct
{
  int_vec *needs; /* By attribute: inherited attributes of the same symbol.  */
  bool has_cycle; /* Then the grammar is not absolutely noncircular.  */
  fixpoint_policy policy;
} io_graphs;

const io_graphs *io_graphs_compute (arena *memory, const grammar *g);
/* Those in which reading a %fixpoint attribute is no dependency.  */
const io_graphs *io_graphs_cut (arena *memory, const grammar *g);
/* The occurrences of R, each with those that it needs: through its statement,
   or for a synthesized attribute of a child, through the IO graph and a %graft.
 */
digraph io_occurrence_graph (arena *memory, const grammar *g,
                             const io_graphs *io, const rule *r);

#endif
