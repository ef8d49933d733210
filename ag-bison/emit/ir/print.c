#include "emit/ir/print.h"

#include "emit/boxes.h"
#include "emit/ir/ownership.h"
#include "emit/statements.h"
#include "grammar/blocks/views.h"

const char *
ir_spell (const ir_printer *p, ir_place at)
{
  if (at.kind != PLACE_VARIABLE)
    return p->spell (p, at);
  /* One site may put a value in boxes for several nodes.  */
  if (at.ordinary && at.part)
    return arena_printf (p->w->memory, "yybox%d", at.part);
  return at.ordinary ? capture_name (p->w->memory, at.ordinary)
                     : occurrence_variable (p->w, p->s->r, at.occurrence);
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

scope
ir_names (const ir_printer *p, const ir_step *step)
{
  running *now = NEW (p->w->memory, running);
  *now = (running){ p, step };
  const rule *r = p->s->r;
  scope names = { r, name_reference, .context = now };
  if (step->kind == IR_ACTION)
    names.taken = &r->actions.at[step->index].taken;
  else
    {
      names.targets = &r->statements.at[step->index].targets;
      names.taken = &r->statements.at[step->index].taken;
      names.is_repeated
          = p->s->g->settings.has_classes && has_fixpoint (p->s->g);
    }
  return names;
}

static void
print_run (const ir_printer *p, const ir_step *step)
{
  scope names = ir_names (p, step);
  if (p->write_run)
    p->write_run (p, step, &names);
  else
    write_statement (p->w, &names, &p->s->r->statements.at[step->index]);
}

static const c_type *
type_of (const ir_printer *p, ir_place at)
{
  if (at.ordinary)
    return held_capture_type (p->w, at.ordinary);
  return held_occurrence_type (p->w, &p->s->r->occurrences.at[at.occurrence]);
}

/* A packed place has only the part of an ordinary value that its tag names.  */
static const char *
spell_unpacked (const ir_printer *p, ir_place at)
{
  return tagged_value (p->w, ir_spell (p, at),
                       at.ordinary ? at.ordinary->tag : NULL);
}

/* Where a block of R names the ORDINARY value, which may be null; or null.  */
static const piece *
find_mention (const rule *r, const piece *ordinary)
{
  VEC_EACH (s, r->statements)
    VEC_EACH (p, s->body.pieces)
      if (ordinary && p->where.file && p->kind == ordinary->kind
          && p->is_result == ordinary->is_result
          && p->position == ordinary->position)
        return p;
  return NULL;
}

static void
print_boxing (const ir_printer *p, const ir_step *step)
{
  const char *box = ir_spell (p, step->to), *value = ir_spell (p, step->from);
  write_line (p->w, "YYAG_OPEN (%s);", box);
  /* If the type has no copies, the compiler names the mention.  */
  const piece *copied = step->kind == IR_MOVE
                            ? NULL
                            : find_mention (p->s->r, step->from.ordinary);
  bool has_lines = copied && !p->w->g->settings.no_lines;
  if (has_lines)
    write_line_directive (p->w, copied->where.file, copied->where.start);
  write_line (p->w, "YYAG_CONSTRUCT (YYAG_VALUE (%s), %s);", box,
              step->kind == IR_MOVE ? macro_call (p->w, "YYAG_MOVE", value)
                                    : value);
  if (has_lines)
    text_puts (p->w->out, GENERATED_LINE "\n");
  const char *lasts_if
      = owner_lasts_if (p->w->memory, p->s->r, step->from.ordinary);
  if (lasts_if)
    write_line (p->w, "YYAG_LASTS_IF (%s, %s);", lasts_if, box);
}

/* For what stores hold, a move is a copy.  */
static void
print_copy (const ir_printer *p, const ir_step *step)
{
  ir_place to = step->to, from = step->from;
  if (from.kind == PLACE_STACK && value_may_be_class (p->s->g, from.ordinary))
    print_boxing (p, step);
  else if (step->is_counted)
    write_line (p->w, "YYAG_SHARE (%s, %s);", ir_spell (p, to),
                ir_spell (p, from));
  else if (to.is_packed)
    write_line (p->w, "YYAG_PUT (%s, %s);", ir_spell (p, to),
                spell_unpacked (p, from));
  else if (from.is_packed)
    write_line (p->w, "YYAG_GET (%s, %s);", spell_unpacked (p, to),
                ir_spell (p, from));
  else if (to.kind == PLACE_HANDLE)
    write_line (p->w, "%s = %s;", ir_spell (p, to), ir_spell (p, from));
  else
    write_copy (p->w, type_of (p, to), ir_spell (p, to), ir_spell (p, from));
}

/* VALUE may be null.  */
static void
print_declaration (const ir_printer *p, ir_place at, const char *value)
{
  c_type type = *type_of (p, at);
  if (value)
    type.after = arena_printf (p->w->memory, "%s = %s", type.after, value);
  write_declaration (p->w, &type, ir_spell (p, at));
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
        print_declaration (p, step->to, NULL);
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
      if (!ir_is_temporary (step->from))
        p->write_call (p, step);
      else if (step->is_unread && step->from.kind == PLACE_VARIABLE)
        write_line (p->w, "YY_USE (%s);", ir_spell (p, step->from));
      break;
    case IR_OPERATE:
      step->operation->print (p, step);
      break;
    default:
      p->write_call (p, step);
    }
}

/* Whether STEP declares a variable, and NEXT can be its initializer.  */
static bool
initializes (const ir_printer *p, const ir_step *step, const ir_step *next)
{
  return step->kind == IR_INITIALIZE && step->to.kind == PLACE_VARIABLE
         && (next->kind == IR_COPY || next->kind == IR_MOVE)
         && !next->from.is_packed && is_scalar_type (type_of (p, step->to));
}

void
ir_print (const ir_printer *p)
{
  const ir_step *steps = p->s->steps.at;
  for (int i = 0; i < p->s->steps.count; i++)
    if (i + 1 < p->s->steps.count && initializes (p, &steps[i], &steps[i + 1]))
      {
        i++;
        print_declaration (p, steps[i].to, ir_spell (p, steps[i].from));
      }
    else
      ir_print_step (p, &steps[i]);
}
