/* Values that the compiler must guard against a change that is not seen.  */

#ifndef AG_GRAMMAR_BLOCKS_READ_ONLY_H
#define AG_GRAMMAR_BLOCKS_READ_ONLY_H

#include "grammar/blocks/draft.h"

/* Whether U, in statement INDEX, is to be const.  */
bool must_refuse_macro (const draft *d, int index, const use *u);
/* Whether T, of statement INDEX, is an ordinary value or a location that is to
   be const if it is of a class.  */
bool must_guard_ordinary (const draft *d, int index, const touch *t);

#endif
