/* The yymake functions, one for each %node.  */

#ifndef AG_GRAMMAR_MAKERS_H
#define AG_GRAMMAR_MAKERS_H

#include "grammar/grammar.h"

/* The rule whose node the function of that NAME makes, or null.  */
const rule *find_made_rule (arena *memory, const grammar *g, span name);

#endif
