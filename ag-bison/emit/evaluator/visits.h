/* Static visits to lean nodes.

   A visit finds each input behind a pointer in a register, and leaves those
   pointers as it found them.  So a rule that hands its inputs on does nothing
   for that.  Outputs come back in registers.  */

#ifndef AG_EMIT_EVALUATOR_VISITS_H
#define AG_EMIT_EVALUATOR_VISITS_H

#include "emit/evaluator/lowering.h"

/* The procedures of a record.  */
void lower_visits (lowering *l);
/* The steps of a moment, as part of the procedure at hand.  */
void lower_parsing_steps (lowering *l);

#endif
