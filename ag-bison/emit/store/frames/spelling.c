#include "emit/store/frames/spelling.h"

#include "emit/host/memos.h"

bool
is_in_frame (ir_place at)
{
  return at.kind == PLACE_FRAME || at.kind == PLACE_MEMO
         || at.kind == PLACE_INITIAL_MEMO || at.kind == PLACE_HELD
         || at.kind == PLACE_EXPOSED || at.kind == PLACE_HANDLE;
}

bool
uses_frames (const ir_sequence *code)
{
  return ir_mentions (code, PLACE_FRAME) || ir_mentions (code, PLACE_MEMO)
         || ir_mentions (code, PLACE_HELD) || ir_mentions (code, PLACE_EXPOSED)
         || ir_mentions (code, PLACE_HANDLE);
}

const char *
held_field (const writer *w, const rule *r, int position)
{
  return arena_printf (w->memory, "yyrule%d_%d", r->number, position);
}

const char *
exposed_field (const writer *w, int index, bool is_outer)
{
  return arena_printf (
      w->memory, "%s.yy_%s", is_outer ? "yyouter" : "yyinner",
      w->g->families.at[w->g->exposures.at[index].family].name);
}

static const char *
field_of (const ir_printer *printer, ir_place at)
{
  const writer *w = printer->w;
  const rule *r = printer->s->r;
  switch (at.kind)
    {
    case PLACE_HANDLE:
      return "yyhandle";
    case PLACE_EXPOSED:
      return exposed_field (w, at.index, at.part);
    case PLACE_HELD:
      return arena_printf (w->memory, "yyheld.%s.%s",
                           held_field (w, r, at.index),
                           occurrence_variable (w, r, at.occurrence));
    default:
      return family_field (w, at.index);
    }
}

const char *
spell_in_frame (const plan *p, const ir_printer *printer, ir_place at)
{
  const writer *w = printer->w;
  const char *frame = arena_printf (w->memory, "yyfp[%d]", at.offset);
  if (at.kind == PLACE_MEMO || at.kind == PLACE_INITIAL_MEMO)
    return memo_lvalue (w, p->lookups, at.index, at.part, frame);
  return arena_printf (w->memory, "%s.%s", frame, field_of (printer, at));
}

void
write_frame_step (const plan *p, const ir_printer *printer, const ir_step *step)
{
  writer *w = printer->w;
  int hop = -step->offset;
  switch (step->kind)
    {
    case IR_OWN:
    case IR_DISOWN:
      write_line (w, "YYAG_FRAME_%s (yyfp[%d]);",
                  step->kind == IR_OWN ? "OWNS" : "DISOWNS", step->to.offset);
      break;
    case IR_LOOK_UP:
      if (step->to.kind == PLACE_NONE)
        write_line (w, "YYAG_CATCH_UP (%d, %d);", step->index, hop);
      else
        write_line (w, "YYAG_INHERIT (%s, %d, %d);",
                    ir_spell (printer, step->to), step->index, hop);
      break;
    case IR_FORCE:
      write_line (w, "YYAG_FORCE (%d, %d);", step->index + 1, hop);
      break;
    case IR_RUN_EAGER:
      if (p->eager->sole_depth == NONE)
        write_line (w, "YYAG_RUN_EAGER (%d, YYAG_DEPTH - %d);", step->index,
                    hop);
      else
        write_line (w, "YYAG_RUN_EAGER (%d, %d);", step->index,
                    p->eager->sole_depth);
      break;
    default:
      write_line (w, "YYAG_CALL (yyag_defaults%d);", step->index + 1);
    }
}
