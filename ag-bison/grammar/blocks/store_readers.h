/* The equations that may read what a store writes.  Their rules may not be
   resolved yet, so the text must tell.  Effects and walks do not count, as they
   see a store in its turn.  */

#ifndef AG_GRAMMAR_BLOCKS_STORE_READERS_H
#define AG_GRAMMAR_BLOCKS_STORE_READERS_H

#include "grammar/resolver.h"

typedef struct store_readers
{
  bool *is_below;  /* By symbol: its subtree may hold one.  */
  bool *is_result; /* By family: it may be computed from one.  */
  bool exists;
  span sure; /* One that names a member of the store, if any does.  */
} store_readers;

/* Those that may read MEMBERS through a pointer of family F.  A store that
   names no member may write any.  */
const store_readers *find_store_readers (resolver *r, int f, span_vec members);

/* Whether one outside that rule reads a member called NAME, of any struct.  */
bool is_read_elsewhere (const resolver *r, int rule_number, span name);

#endif
