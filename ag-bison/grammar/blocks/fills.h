/* Symbols that fill an object: their rules, or rules below, write behind a
   pointer that they inherit.  The text must tell, as a rule that hands the
   pointer down may be resolved before them.  */

#ifndef AG_GRAMMAR_BLOCKS_FILLS_H
#define AG_GRAMMAR_BLOCKS_FILLS_H

#include "grammar/blocks/draft.h"

enum
{
  FILLS_PERHAPS = 1 << 0, /* By a bare call whose name tells nothing.  */
  FILLS_SURELY = 1 << 1,
  FILLS_IN_TURN = 1 << 2, /* Only its effects tell when that is done.  */
  FILLS_UNPROVED = 1 << 3 /* In C++, a use is not seen to only read.  */
};

/* A set of those, for what a symbol inherits in family F.  */
unsigned symbol_fills (const resolver *r, int symbol_number, int f);

/* Whether the text shows that M, of FOUND, writes behind its pointer.  */
bool writes_behind (const resolver *r, const accesses *found, const mention *m);

#endif
