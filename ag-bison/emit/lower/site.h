/* A site is a stretch of code that runs during parsing: one of bison's actions,
   or a function that sees the stacks as an action does.

   A site knows where each occurrence of its rule is.  One that is safely in a
   frame is used there.  Any other gets a variable when it is first read.  */

#ifndef AG_EMIT_LOWER_SITE_H
#define AG_EMIT_LOWER_SITE_H

#include "emit/ir/ir.h"
#include "schedule/plan.h"

typedef struct
{
  arena *memory;
  const plan *p;
  int rule;
  const rule *r;
  const rule_placement *placed;
  /* MOMENT_EARLY, a mid-rule position, MOMENT_REDUCE or MOMENT_AFTER.  */
  int moment;
  ir_sequence *code;
  int_vec defined; /* The occurrences with a value that are computed here.  */
  /* By occurrence: the mid-rule action whose frame keeps it, or 0.  The sites
     of one rule's actions share this.  */
  int *held_at;

  /* The rest is for site.c alone.  */
  ir_place *places; /* By occurrence.  */
  bool *is_located; /* By occurrence; a walk has no place even then.  */
  int_vec forced;   /* Early statements, each with its frame.  */
  bool has_run_eager;
} site;

/* Start the code of a rule of which DOT positions are on the stack.  HELD_AT
   may be null.  */
site *site_new (arena *memory, const plan *p, int rule_number, int moment,
                int dot, int *held_at);

/* The place of an occurrence that is known by now; PLACE_NONE for a walk.  This
   may append steps.  */
ir_place site_read (site *at, int occurrence_number);
/* The variable for an occurrence that the tree gives; the caller assigns it. */
ir_place site_define (site *at, int occurrence_number);
/* Run a statement whose reads are known.  A copy needs no step, and the result
   is then false.  */
bool site_run (site *at, int statement_number);
/* Run the eager statements of the rules around this one.  A lookup does this by
   itself.  */
void site_run_eager (site *at);
/* Make sure that an early statement has run.  */
void site_force (site *at, int statement_number);

/* Where the frame of an open member has its subtree.  */
ir_place site_handle (const site *at, int member_index);
/* Where the frame at OFFSET has that target of an early statement.  */
ir_place site_memo (const site *at, int occurrence_number, int offset,
                    int early_number, int target);
/* Where the frame of the mid-rule action at POSITION keeps an occurrence.  */
ir_place site_held (const site *at, int occurrence_number, int position);

#endif
