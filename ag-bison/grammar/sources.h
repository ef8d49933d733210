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

/* How close to a pointer its sources are.  */
typedef enum
{
  KIN_COPY, /* It has the same value.  */
  KIN_SURE, /* It is also loaded through them, or is their address.  */
  KIN_GUESS /* It also came back from a function that is not seen.  */
} kinship;

/* START, and all that it may come from by way of locals, as p in
   "q = p; *q = 0;".  */
rule_mention_vec find_sources (const resolver *r, int rule_number,
                               rule_mention start, kinship kin);

#endif
