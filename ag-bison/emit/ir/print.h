/* The intermediate form as C.  This is the one place that writes code to
   declare, copy or move a value.  */

#ifndef AG_EMIT_IR_PRINT_H
#define AG_EMIT_IR_PRINT_H

#include "emit/code.h"
#include "emit/ir/ir.h"

/* What the printer asks of the host, the store and the evaluator.  */
struct ir_printer
{
  writer *w;
  const ir_sequence *s;
  void *context;
  /* An lvalue for any place but a PLACE_VARIABLE.  It must write nothing.  */
  const char *(*spell) (const ir_printer *p, ir_place at);
  /* The pointer behind the target of an IR_BORROW.  */
  const char *(*spell_pointer) (const ir_printer *p, ir_place at);
  /* What an ordinary value, a location or a $k.yytree stands for in the code of
     STEP; null to leave it as it is.  */
  const char *(*spell_piece) (const ir_printer *p, const ir_step *step,
                              const piece *reference);
  /* Write a step of any kind from IR_OWN to IR_DEMAND, or the %destructor of
     an ordinary value.  */
  void (*write_call) (const ir_printer *p, const ir_step *step);
  /* Write an IR_RUN, by a call of write_statement with NAMES, and whatever the
     store needs around it.  If this is null, there is nothing around it.  */
  void (*write_run) (const ir_printer *p, const ir_step *step,
                     const scope *names);
};

void ir_print_step (const ir_printer *p, const ir_step *step);
/* All steps.  A variable may get an initializer, so no jump may pass them.  */
void ir_print (const ir_printer *p);

/* An lvalue for any place.  */
const char *ir_spell (const ir_printer *p, ir_place at);
/* What the references stand for in the code of an IR_RUN or an IR_ACTION.  */
scope ir_names (const ir_printer *p, const ir_step *step);

#endif
