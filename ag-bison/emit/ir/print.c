#include "emit/ir/print.h"

const char *
ir_spell (const ir_printer *p, ir_place at)
{
  return at.kind == PLACE_VARIABLE
             ? occurrence_variable (p->w, p->s->r, at.occurrence)
             : p->spell (p, at);
}

typedef struct
{
  const ir_printer *p;
  const ir_step *step;
} running;

static const char *
name_reference (const scope *names, const piece *reference)
{
  const running *now = names->context;
  if (reference->kind != PIECE_OCCURRENCE)
    return now->p->spell_piece (now->p, now->step, reference);
  VEC_EACH (operand, now->step->operands)
    if (operand->occurrence == reference->index)
      return ir_spell (now->p, operand->place);
  return NULL;
}

static void
print_run (const ir_printer *p, const ir_step *step)
{
  scope names = { p->s->r, name_reference, &(running){ p, step } };
  if (p->write_run)
    p->write_run (p, step, &names);
  else
    write_statement (p->w, &names, &p->s->r->statements.at[step->index]);
}

/* In C, a move is a copy.  */
static void
print_copy (const ir_printer *p, const ir_step *step)
{
  const char *to = ir_spell (p, step->to), *from = ir_spell (p, step->from);
  if (step->to.occurrence == NONE)
    write_line (p->w, "YYAG_COPY (%s, %s);", to, from);
  else
    write_assignment (p->w, &p->s->r->occurrences.at[step->to.occurrence], to,
                      from);
}

static void
print_declaration (const ir_printer *p, ir_place at)
{
  write_declaration (
      p->w, occurrence_type (p->s->g, &p->s->r->occurrences.at[at.occurrence]),
      ir_spell (p, at));
}

void
ir_print_step (const ir_printer *p, const ir_step *step)
{
  switch (step->kind)
    {
    case IR_RUN:
      print_run (p, step);
      break;
    case IR_INITIALIZE:
      if (step->to.kind == PLACE_VARIABLE)
        print_declaration (p, step->to);
      break;
    case IR_COPY:
    case IR_MOVE:
      print_copy (p, step);
      break;
    case IR_BORROW:
      write_line (p->w, "%s = &%s;", p->spell_pointer (p, step->to),
                  ir_spell (p, step->from));
      break;
    case IR_DESTROY:
      if (step->from.occurrence == NONE)
        p->write_call (p, step);
      else if (step->is_unread && step->from.kind == PLACE_VARIABLE)
        write_line (p->w, "YY_USE (%s);", ir_spell (p, step->from));
      break;
    default:
      p->write_call (p, step);
    }
}

void
ir_print (const ir_printer *p)
{
  VEC_EACH (step, p->s->steps)
    ir_print_step (p, step);
}
