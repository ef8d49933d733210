/* Visit sequences over the records, on an explicit stack.  A record points to
   each of its children.  */

#ifndef AG_EMIT_EVALUATOR_TAPE_VISITS_H
#define AG_EMIT_EVALUATOR_TAPE_VISITS_H

#include "emit/store/tape/tape.h"

extern const tape_evaluator tape_visits;

#endif
