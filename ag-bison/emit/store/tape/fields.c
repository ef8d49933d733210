#include "emit/store/tape/fields.h"

#include "emit/boxes.h"
#include "emit/ir/ownership.h"

void
write_packed_field (writer *w, const char *name, const char *type)
{
  write_line (w, "unsigned char %s[sizeof (%s)];", name, type);
}

void
write_occurrence_field (writer *w, const rule *r, int occurrence_number)
{
  const c_type *type
      = held_occurrence_type (w, &r->occurrences.at[occurrence_number]);
  write_packed_field (
      w, occurrence_variable (w, r, occurrence_number),
      arena_printf (w->memory, "%s%s", type->before, type->after));
}

void
write_capture_field (writer *w, const piece *capture)
{
  const char *type = capture->kind == PIECE_VALUE ? "YYSTYPE" : "YYLTYPE";
  if (value_may_be_class (w->g, capture))
    type = held_capture_type (w, capture)->before;
  else if (capture->tag)
    type = w->g->settings.tags_are_types
               ? capture->tag
               : arena_printf (w->memory, "((YYSTYPE *) 0)->%s", capture->tag);
  write_packed_field (w, capture_name (w->memory, capture), type);
}

const char *
spell_field (const ir_printer *p, ir_place at)
{
  arena *memory = p->w->memory;
  if (at.kind == PLACE_REGISTER)
    return arena_printf (memory, "YYAG_REGISTER (%s)",
                         family_field (p->w, at.index));
  return arena_printf (
      memory, "%s->%s", at.kind == PLACE_RECORD ? "yyrecord" : "yyscratch",
      at.ordinary ? capture_name (memory, at.ordinary)
                  : occurrence_variable (p->w, p->s->r, at.occurrence));
}

void
write_ownership (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "YYAG_OWN (yyrecord->yyowned%d, %s);", step->member,
              step->kind == IR_OWN ? ir_spell (p, step->from) : "0");
}
