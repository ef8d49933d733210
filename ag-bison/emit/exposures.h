/* The table and the code that keep exposed variables in step with the parser's
   state; see schedule/lookup/exposure.h and skeletons/exposure.m4.  */

#ifndef AG_EMIT_EXPOSURES_H
#define AG_EMIT_EXPOSURES_H

#include "emit/emitter.h"

void describe_exposures (const emitter *e, text *facts);

#endif
