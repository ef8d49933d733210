/* Users' code outside yyparse, where each %parse-param is only a copy.  See
   runtime/parameters.h.  */

#ifndef AG_EMIT_PARAMETERS_H
#define AG_EMIT_PARAMETERS_H

#include "emit/code.h"

/* The list, in each form that the skeletons need.  */
void describe_parameters (const settings *asked, text *facts);

/* These two go around such code, once in a block.  */
void write_parameter_loads (writer *w);
void write_parameter_saves (writer *w);

/* Like write_statement, with those two if the statement needs them.  */
void write_remote_statement (writer *w, const scope *s, const statement *run);
/* P, as the yyag_state that STATE points to has saved it.  */
const char *saved_parameter (arena *memory, const parameter *p,
                             const char *state);

#endif
