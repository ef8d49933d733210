/* A store of trees that works on reductions.  See lower/tree_store.h for what
   each function does.  */

#ifndef AG_EMIT_TREE_H
#define AG_EMIT_TREE_H

#include "emit/ir/ownership.h"
#include "emit/lower/tree_store.h"
#include "emit/reduction.h"

typedef struct
{
  const char *skeleton; /* Its name in skeletons/.  */
  void *(*prepare) (arena *memory, const plan *p);
  void (*evaluate) (void *self, reduction *at);
  void (*record) (void *self, reduction *at);
  void (*complete) (void *self, reduction *at);
  const char *(*name_tree) (void *self, const reduction *at, int member_index);
  void (*describe) (void *self, text *facts);
} tree_emitter;

const tree_store *adapt_tree_emitter (arena *memory, const plan *p,
                                      const tree_emitter *adapted);

extern const tree_emitter nodes_emitter;

#endif
