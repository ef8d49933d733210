/* A site, for a store of trees that writes its text at once, where it should
   append steps.  The text becomes steps of the site.  */

#ifndef AG_EMIT_REDUCTION_H
#define AG_EMIT_REDUCTION_H

#include "emit/code.h"
#include "schedule/plan.h"

typedef struct reduction_state reduction_state;
typedef struct
{
  writer *w;
  const plan *p;
  int rule;
  /* MOMENT_EARLY, a mid-rule position, MOMENT_REDUCE or MOMENT_AFTER.  */
  int moment;
  scope names; /* For ordinary values and locations.  */
  reduction_state *state;
} reduction;

/* These two may write a line, so call them outside any braces.  */

/* An lvalue for an occurrence known by now; null for a walk.  */
const char *reduction_read (reduction *at, int occurrence_number);
/* Declare the variable for an occurrence that the tree gives; the caller
   assigns it.  It is kept for later moments.  */
const char *reduction_define (reduction *at, int occurrence_number);

/* Whether anything outside this moment's tree statements reads it.  */
bool reduction_wants (const reduction *at, int occurrence_number);

/* The yyag_handle of an open member, as an lvalue.  */
const char *reduction_handle (const reduction *at, int member_index);
/* The yysymbol_kind_t of a member, for yydestruct.  */
const char *reduction_symbol_kind (const reduction *at, int member_index);
/* Say that blocks have used the value of a member that they own, so that bison
   must not destroy it if this action fails.  */
void reduction_take (reduction *at, int member_index);

#endif
