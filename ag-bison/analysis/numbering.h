/* Two programs read the grammar, and generated code relies on their seeing the
   same rules under the same numbers.  This checks that they do.  */

#ifndef AG_ANALYSIS_NUMBERING_H
#define AG_ANALYSIS_NUMBERING_H

#include "grammar/grammar.h"
#include "support/diagnostics.h"

/* A rule in bison's report.  A control character in a name has become a space.
 */
typedef struct
{
  int number;
  bool is_used;     /* By some sentence.  */
  string_vec names; /* The left-hand side first.  */
} reported_rule;

typedef VEC (reported_rule) reported_rule_vec;

/* Whether REPORTED are the rules of G; if not, say where they first differ.  */
bool check_numbering (arena *memory, diagnostics *log, const grammar *g,
                      reported_rule_vec reported);

#endif
