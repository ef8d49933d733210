/* Users' code outside yyparse, where each %parse-param is only a copy.  See
   runtime/parameters.h.  */

#ifndef AG_EMIT_PARAMETERS_H
#define AG_EMIT_PARAMETERS_H

#include "emit/code.h"

/* These two go around such code, once in a block.  Inside yyparse they do
 * nothing.  */
void write_parameter_loads (writer *w);
void write_parameter_saves (writer *w);

/* Like write_statement, with those two if the statement needs them.  */
void write_remote_statement (writer *w, const scope *s, const statement *run);

#endif
