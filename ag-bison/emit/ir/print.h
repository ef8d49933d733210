/* The intermediate form as C.  This is the one place that writes code to
   declare, copy or move the value of an attribute.  */

#ifndef AG_EMIT_IR_PRINT_H
#define AG_EMIT_IR_PRINT_H

#include "emit/code.h"
#include "emit/ir/ir.h"

/* What the printer asks of the store and the evaluator.  */
typedef struct ir_printer ir_printer;
struct ir_printer
{
  writer *w;
  const ir_sequence *s;
  void *context;
  /* An lvalue for any place but a PLACE_VARIABLE.  It must write nothing.  */
  const char *(*spell) (const ir_printer *p, ir_place at);
  /* The pointer behind the target of an IR_BORROW.  */
  const char *(*spell_pointer) (const ir_printer *p, ir_place at);
  /* What an ordinary value, a location or a $k.yytree stands for in RUN.  */
  const char *(*spell_piece) (const ir_printer *p, const ir_step *run,
                              const piece *reference);
  /* Write a step that leaves the sequence: a lookup, a visit, a demand, or the
     %destructor of an ordinary value.  */
  void (*write_call) (const ir_printer *p, const ir_step *step);
  /* Write an IR_RUN, by a call of write_statement with NAMES, and whatever the
     store needs around it.  If this is null, there is nothing around it.  */
  void (*write_run) (const ir_printer *p, const ir_step *step,
                     const scope *names);
};

void ir_print_step (const ir_printer *p, const ir_step *step);
void ir_print (const ir_printer *p);

/* An lvalue for any place.  */
const char *ir_spell (const ir_printer *p, ir_place at);

#endif
