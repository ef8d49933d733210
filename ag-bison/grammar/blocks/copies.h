/* Statements that only copy an attribute.  */

#ifndef AG_GRAMMAR_BLOCKS_COPIES_H
#define AG_GRAMMAR_BLOCKS_COPIES_H

#include "grammar/blocks/draft.h"

/* Whether statement P is "$x.a = $y.b;" and nothing else, with one type on both
   sides.  Its touches are in that order.  */
bool copies_attribute (const draft *d, const passage *p);

/* The variable from which the attribute V takes its finished value: V itself,
   or the given pointer that it copies.  */
const variable *final_source (const draft *d, const variable *v);

#endif
