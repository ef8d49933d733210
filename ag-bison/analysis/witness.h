/* The tree behind a cycle that the exact test has found.  */

#ifndef AG_ANALYSIS_WITNESS_H
#define AG_ANALYSIS_WITNESS_H

#include "analysis/exact.h"

/* FOUND must have a cyclic deduction.  Return null if the tree is too large. */
circular_tree *witness_build (arena *memory, const dependencies *d,
                              const smallest_trees *trees,
                              const exact_result *found);

#endif
