/* The graphs that single trees give, where the IO graphs merge them all.

   They are found as deductions.  Each is the graph of a symbol, or of a rule
   some of whose members have been filled in with such graphs.  */

#ifndef AG_ANALYSIS_EXACT_H
#define AG_ANALYSIS_EXACT_H

#include "analysis/evidence.h"
#include "analysis/smallest.h"

typedef struct
{
  relation graph;
  int rule;
  /* The deduction PREVIOUS, with that MEMBER filled in by the deduction FILLER.
     All three are NONE for the rule alone.  */
  int previous, member, filler;
} deduction;

typedef enum
{
  SEEK_ANY_CYCLE,
  SEEK_SMALLEST_CYCLE,
  SEEK_GRAPHS /* Lower and upper ones; cycles do not end the search.  */
} exact_goal;

typedef struct
{
  VEC (deduction) deductions;
  int cyclic;      /* A deduction with a cycle, if one was sought; or NONE.  */
  bool is_decided; /* Else the budget ran out.  */
  /* By symbol: the deductions that are its maximal graphs.  */
  int_vec *lower, *upper;
} exact_result;

/* MASKS, if not null, holds for each symbol the only edges that matter.  */
exact_result exact_search (arena *memory, const dependencies *d,
                           const smallest_trees *trees, const relation *masks,
                           exact_goal goal);

#endif
