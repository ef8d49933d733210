/* The tables by which the parser's states lead to inherited attributes.  */

#ifndef AG_EMIT_HOST_LOOKUP_TABLES_H
#define AG_EMIT_HOST_LOOKUP_TABLES_H

#include "emit/emitter.h"

void describe_lookups (const emitter *e, text *facts);

#endif
