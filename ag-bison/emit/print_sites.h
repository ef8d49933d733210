/* Sites as C.  Each step goes to the host, the frames or the store of trees. */

#ifndef AG_EMIT_PRINT_SITES_H
#define AG_EMIT_PRINT_SITES_H

#include "emit/emitter.h"

/* An action for bison, with its braces.  */
const text *print_action (const emitter *e, const ir_sequence *code);
/* A site in a function that has said YYAG_START_SITE.  */
void write_remote_site (const emitter *e, writer *w, const ir_sequence *code);
/* The sites outside the parser's function: routines, early statements and
   acceptance.  */
void describe_remote_sites (const emitter *e, text *facts);

#endif
