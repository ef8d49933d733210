/* Locals of C++ that cannot be stored, such as references and lambdas.  One is
   a plain variable, so all statements from it to its last use run as one.  */

#ifndef AG_SYNTAX_GROUPS_H
#define AG_SYNTAX_GROUPS_H

#include "syntax/cstatement.h"

typedef VEC (const cstatement *) cstatement_vec;

/* The last of ALL that must run together with statement FIRST; or -1 if that
   declares no such local.  CALLED names the attributes that have parameters. */
int find_group_end (arena *memory, const cstatement_vec *all, int first,
                    const span_vec *called);

#endif
