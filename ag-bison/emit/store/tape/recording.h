/* What sites do with the tape: record nodes, and evaluate regions.  These are
   the functions of the tree_store, whose SELF is the tape.  */

#ifndef AG_EMIT_STORE_TAPE_RECORDING_H
#define AG_EMIT_STORE_TAPE_RECORDING_H

#include "emit/lower/site.h"

void tape_evaluate (void *self, site *at);
void tape_record (void *self, site *at);
void tape_complete (void *self, site *at);

#endif
