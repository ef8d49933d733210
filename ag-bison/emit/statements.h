/* A statement of a rule, with all that surrounds its body.  */

#ifndef AG_EMIT_STATEMENTS_H
#define AG_EMIT_STATEMENTS_H

#include "emit/code.h"

/* Run a statement of S's rule, and trace it under ag.trace.  Its targets must
   be declared.  Occurrences of walks are never named.  */
void write_statement (writer *w, const scope *s, const statement *run);

#endif
