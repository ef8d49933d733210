/* The tape as a store of trees.  */

#ifndef AG_EMIT_STORE_TAPE_STORE_H
#define AG_EMIT_STORE_TAPE_STORE_H

#include "emit/lower/tree_store.h"
#include "emit/store/tape/tape.h"

const tree_store *tape_store_new (arena *memory, const plan *p,
                                  const tape_evaluator *evaluator);

#endif
