/* The hooks of skeletons/host/yacc_hooks.m4 redefine private macros of yacc.c.
   With a copy of yacc.c that does not use those macros where bison 3.8 does,
   the parser would compile, and then misbehave.  So bison's output is checked.
 */

#ifndef AG_EMIT_HOST_YACC_HOOKS_H
#define AG_EMIT_HOST_YACC_HOOKS_H

#include "schedule/plan.h"
#include "support/outputs.h"

/* The comment that follows the hooks in a parser.  */
#define END_OF_HOOKS "/* Attributes: end of the hooks, from ag-bison.  */"

/* Whether a frame may have something to free when error recovery pops it.  */
bool watches_pops (const plan *p);
/* Then an action accepts, and not the parser's loop.  */
bool has_several_starts (const grammar *g);

void check_yacc_hooks (diagnostics *log, const plan *p, output_vec sources);

#endif
