/* Whether the user's YYMALLOC and YYFREE may name a %parse-param.  */

#ifndef AG_GRAMMAR_ALLOCATOR_H
#define AG_GRAMMAR_ALLOCATOR_H

#include "grammar/resolver.h"

/* Report it if one does, in a parser that must allocate without parameters.  */
void check_allocator (resolver *r);

#endif
