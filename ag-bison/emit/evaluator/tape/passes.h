/* Passes: loops that read the records in the order of the tape.  What must run
   before a child is an event, which is linked in before that child.  */

#ifndef AG_EMIT_EVALUATOR_TAPE_PASSES_H
#define AG_EMIT_EVALUATOR_TAPE_PASSES_H

#include "emit/store/tape/tape.h"

extern const tape_evaluator tape_passes;

#endif
