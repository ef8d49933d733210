#include "emit/store/tape/print_segments.h"

#include "emit/boxes.h"
#include "emit/facts.h"
#include "emit/functions.h"
#include "emit/parameters.h"
#include "emit/store/tape/fields.h"

static const char *
function_name (arena *memory, const segment_code *s)
{
  const char *stem
      = arena_printf (memory, "%s_visit%d", s->layout->type, s->visit + 1);
  return s->planned->member == NONE && !s->index
             ? stem
             : arena_printf (memory, "%s_part%d", stem, s->index + 1);
}

void
write_segment_call (writer *w, const segment_code *s, const char *node)
{
  if (s->code.steps.count)
    write_line (w, "YYAG_TRY (%s (yyag, %s%s YYAG_ARGUMENTS));",
                function_name (w->memory, s), node,
                ir_mentions (&s->code, PLACE_RESULT) ? ", yyresult" : "");
  if (s->planned->results_growth)
    write_line (w, "yyresult += %d;", s->planned->results_growth);
}

static const char *
spell (const ir_printer *p, ir_place at)
{
  return at.kind == PLACE_RESULT
             ? arena_printf (p->w->memory, "yyresult[%d].%s", at.offset,
                             family_field (p->w, at.index))
             : spell_field (p, at);
}

static const char *
spell_piece (const ir_printer *p, const ir_step *step, const piece *reference)
{
  (void)step;
  const piece *capture = find_capture (p->s->r, p->context, reference);
  return captured_value (p->w, capture, capture_name (p->w->memory, capture));
}

static void
write_run (const ir_printer *p, const ir_step *step, const scope *names)
{
  write_remote_statement (p->w, names, &p->s->r->statements.at[step->index]);
}

static void
write_heading (writer *w, const segment_code *s)
{
  const char *label = rule_label (w->memory, w->g, s->layout->r);
  if (s->planned->member == NONE)
    write_comment (w, "%s", label);
  else
    write_comment (w, "%s, before $%d", label, s->planned->member);
  write_function_start (w, function_name (w->memory, s),
                        ir_mentions (&s->code, PLACE_RESULT)
                            ? ", unsigned char *yynode, yyag_result *yyresult"
                            : ", unsigned char *yynode");
}

static void
write_segment (writer *w, const segment_code *s, const char *scratch_type)
{
  write_heading (w, s);
  write_line (w, "YYAG_SEGMENT (%s);", s->layout->type);
  if (s->planned->pushes_scratch)
    write_line (w, "YYAG_PUSH (%s);", scratch_type);
  if (ir_mentions (&s->code, PLACE_SCRATCH))
    write_line (w, "%s *yyscratch = YYAG_TOP (%s);", scratch_type,
                scratch_type);
  ir_print (&(ir_printer){ w, &s->code, (void *)&s->layout->captured.pieces,
                           spell, NULL, spell_piece, write_ownership,
                           write_run });
  if (s->planned->pops_scratch)
    write_line (w, "YYAG_POP (%s);", scratch_type);
  write_line (w, "return YYAG_SEGMENT_STATUS;");
  write_function_end (w);
  write_blank (w);
}

static void
write_visit (writer *w, const record_layout *layout, int visit_number)
{
  const int_vec *scratch = &layout->stored->visits[visit_number].scratch;
  const char *scratch_type = arena_printf (w->memory, "%s_scratch%d",
                                           layout->type, visit_number + 1);
  if (scratch->count)
    {
      write_line (w, "typedef struct");
      write_open (w);
      VEC_EACH (number, *scratch)
        write_occurrence_field (w, layout->r, *number);
      write_close (w, arena_printf (w->memory, " %s;", scratch_type));
      write_blank (w);
    }
  segment_vec segments = cut_visit (layout, visit_number);
  VEC_EACH (s, segments)
    if (s->code.steps.count)
      write_segment (w, s, scratch_type);
}

void
describe_segments (const tape *t, text *facts)
{
  writer *w = writer_new (t->memory, t->p->g, 0);
  VEC_EACH (layout, t->layouts)
    for (int v = 0; v < (*layout)->visits.count; v++)
      write_visit (w, *layout, v);
  fact_text (facts, "segments", w->out);
}
