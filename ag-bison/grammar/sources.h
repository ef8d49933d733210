/* Where the locals of a rule get their pointers from.  */

#ifndef AG_GRAMMAR_SOURCES_H
#define AG_GRAMMAR_SOURCES_H

#include "grammar/resolver.h"

/* A mention, and the index of the written statement that has it.  */
typedef struct
{
  int statement;
  const mention *m;
} rule_mention;

typedef VEC (rule_mention) rule_mention_vec;

/* START, and all that it may be a copy of by way of locals, as p is in
   "q = p; *q = 0;".  Origins past FURTHEST are not followed.  */
rule_mention_vec find_sources (const resolver *r, int rule_number,
                               rule_mention start, origin_kind furthest);

#endif
