/* Which values of C++ must last, because a view may look into them.  Each
   answer is a constant condition of C++, or null if it is plainly false.  */

#ifndef AG_GRAMMAR_BLOCKS_VIEWS_H
#define AG_GRAMMAR_BLOCKS_VIEWS_H

#include "grammar/grammar.h"

/* For an occurrence that S reads, beside what the pieces of S say.  */
const char *read_lasts_if (arena *memory, const grammar *g, const rule *r,
                           const statement *s, int read);
/* For the ordinary value that P names, if that cannot be copied.  */
const char *owner_lasts_if (arena *memory, const rule *r, const piece *p);
/* Whether an attribute, or a local of R, may look into a value of that TYPE. */
bool may_be_viewed (const grammar *g, const rule *r, const c_type *type);

#endif
