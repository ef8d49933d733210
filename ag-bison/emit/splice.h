/* The user's text, less the notation and with the new actions.  */

#ifndef AG_EMIT_SPLICE_H
#define AG_EMIT_SPLICE_H

#include "emit/emitter.h"

/* The declarations and the rules; and what follows the second %%.  */
void describe_grammar (const emitter *e, text *facts);
void describe_epilogue (const emitter *e, text *facts);

#endif
