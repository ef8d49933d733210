/* What the parts of the tape's emitter share.  See runtime/tape/tape.h for the
   tape, and schedule/storage/storage.h for where values live.  */

#ifndef AG_EMIT_STORE_TAPE_TAPE_H
#define AG_EMIT_STORE_TAPE_TAPE_H

#include "emit/ir/ownership.h"
#include "emit/ir/print.h"
#include "emit/lower/site.h"

/* A field by which the evaluator finds the way between a record and a child. */
typedef struct
{
  int member;
  int number; /* For the evaluator's own use.  */
} child_link;

/* Rules that leave the same default equations to the tree share one layout, and
   with it their code.  */
typedef struct
{
  int tag;
  const char *type;
  /* The first rule that has this layout.  */
  const rule *r;
  const rule_storage *stored;
  captures captured;
  VEC (child_link) links;
  VEC (ir_sequence *) visits; /* Each is cut into segments by its IR_VISITs.  */
} record_layout;

typedef struct tape_evaluator tape_evaluator;

typedef struct
{
  arena *memory;
  const plan *p;
  const tape_evaluator *evaluator;
  VEC (record_layout *) layouts; /* By tag, less one.  */
  record_layout **layout_of;     /* By rule; null if it has no record.  */
} tape;

/* Who runs the segments of the records, and in what order.  */
struct tape_evaluator
{
  /* Add the links of all layouts.  */
  void (*add_links) (tape *t);
  void (*write_link_field) (writer *w, const child_link *link);
  /* Fill in a link of yyrecord from the handle FROM.  MEMBER and INDEX are the
     two parts of the link.  */
  ir_operation link;
  /* Tell the handle TO of its new record; null if it need not know.  */
  const ir_operation *note_root;
  /* Write an IR_VISIT of a site.  Its operands are the child's handle, and that
     of the next subtree on the tape if there is one.  */
  void (*write_visit) (const ir_printer *p, const ir_step *step);
  /* Add its skeleton, which defines ag_evaluator_declarations and
     ag_evaluator_definitions, and what that needs, to the input for m4.  */
  void (*describe) (const tape *t, text *facts);
};

/* A field of yyrecord.  */
static inline ir_place
in_record (int occurrence_number)
{
  return (ir_place){ PLACE_RECORD, occurrence_number, .is_packed = true };
}

#endif
