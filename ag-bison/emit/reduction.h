/* Straight-line code that runs during parsing: in one of bison's actions, or in
   a function that sees the stacks as an action does.  A value that is not
   safely in a frame gets a variable when it is first read.  */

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
  scope names; /* Occurrences must have been read or defined first.  */
  reduction_state *state;
} reduction;

/* Start the code of a rule of which DOT positions are on the stack.  HELD_AT is
   by occurrence: the mid-rule action whose frame keeps it, or 0.  */
reduction *reduction_new (writer *w, const plan *p, int rule_number, int moment,
                          int dot, int *held_at);
/* Mention the variables that nothing has read, to spare a warning.  */
void reduction_finish (reduction *at);

/* Each of the next five may write a line, so call them outside any braces.  */

/* An lvalue for an occurrence known by now; null for a walk.  */
const char *reduction_read (reduction *at, int occurrence_number);
/* Declare the variable for an occurrence that the tree gives; the caller
   assigns it.  It is kept for later moments.  */
const char *reduction_define (reduction *at, int occurrence_number);
/* Run a statement whose reads are known, here in the action.  */
void reduction_run (reduction *at, int statement_number);
/* Run the eager statements of the rules around this one.  What follows may be
   noticed by them.  A lookup does this by itself.  */
void reduction_run_eager (reduction *at);
/* Make sure that an early statement has run.  */
void reduction_force (reduction *at, int statement_number);

/* Whether anything outside this moment's tree statements reads it.  */
bool reduction_wants (const reduction *at, int occurrence_number);
/* The occurrences that this code has defined.  */
const int_vec *reduction_defined (const reduction *at);

/* The frame of a member, as an lvalue.  That of member 0 is where the left-hand
   side will be, so it may be the same as that of member 1.  */
const char *reduction_frame (const reduction *at, int member_index);
/* Likewise, the yyag_handle of an open member.  */
const char *reduction_handle (const reduction *at, int member_index);

/* The yysymbol_kind_t of a member, for yydestruct.  */
const char *reduction_symbol_kind (const reduction *at, int member_index);
/* Say that blocks have used the value of a member that they own, so that bison
   must not destroy it if this action fails.  */
void reduction_take (reduction *at, int member_index);

/* Fields of a frame.  */
const char *held_field (const writer *w, int rule_number, int position);

#endif
