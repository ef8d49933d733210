/* Where yacc.c must use the macros of skeletons/host/yacc_hooks.m4.  */

#ifndef AG_EMIT_HOST_YACC_HOOKS_H
#define AG_EMIT_HOST_YACC_HOOKS_H

#include "schedule/plan.h"
#include "support/outputs.h"

void check_yacc_hooks (diagnostics *log, const plan *p, output_vec sources);

#endif
