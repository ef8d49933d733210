#include "emit/evaluator/tape/visits.h"

#include "emit/facts.h"
#include "emit/store/tape/fields.h"
#include "emit/store/tape/print_segments.h"
#include "schedule/visits/sequencer.h"

static void
add_links (tape *t)
{
  VEC_EACH (layout, t->layouts)
    {
      const rule *r = (*layout)->r;
      for (int k = 1; k <= r->length; k++)
        if (member_stays_open (t->p->where, (int)(r - t->p->g->rules.at), k))
          VEC_PUSH (t->memory, (*layout)->links, (child_link){ .member = k });
    }
}

static void
write_link_field (writer *w, const child_link *link)
{
  write_packed_field (w, arena_printf (w->memory, "yychild%d", link->member),
                      "void *");
}

static void
print_link (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "YYAG_PUT (yyrecord->yychild%d, %s.yylink);", step->member,
              ir_spell (p, step->from));
}

static void
print_note_root (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "%s.yylink = yyrecord->yytag;", ir_spell (p, step->to));
}

static const ir_operation note_root
    = { "note root in", print_note_root, false };

static void
write_visit (const ir_printer *p, const ir_step *step)
{
  write_line (p->w,
              "YYAG_TRY (yyag_visit (yyag, %s.yylink, %d YYAG_ARGUMENTS));",
              ir_spell (p, step->operands.at[0].place), step->index);
}

/* Each case runs a segment, and then enters a child or returns.  POINT is the
   case that starts the visit; *POINTS counts the others.  */
static void
write_cases (writer *w, segment_vec segments, int point, int *points)
{
  VEC_EACH (s, segments)
    {
      const segment *planned = s->planned;
      write_case (w, point, s->layout->r);
      write_comment (w, "Visit %d, part %d.", s->visit + 1, s->index + 1);
      write_segment_call (w, s, "yynode");
      if (planned->member == NONE)
        {
          write_case_end (w, "break;");
          return;
        }
      bool is_tail_call
          = planned[1].member == NONE && segment_is_empty (&planned[1]);
      if (!is_tail_call)
        write_line (w, "YYAG_RESUME_AT (%d);", point = (*points)++);
      write_line (w, "YYAG_VISIT (%s, yychild%d, %d);", s->layout->type,
                  planned->member, planned->visit);
      write_case_end (w, "continue;");
      if (is_tail_call)
        return;
    }
}

static void
describe (const tape *t, text *facts)
{
  writer *cases = writer_new (t->memory, t->p->g, 8);
  writer *table = writer_new (t->memory, t->p->g, 2);
  int *first_points = arena_ints (t->memory, t->layouts.count + 1, 0);
  int points = 0;
  VEC_EACH (layout, t->layouts)
    {
      int first = first_points[(*layout)->tag] = points;
      points += (*layout)->visits.count;
      for (int v = 0; v < (*layout)->visits.count; v++)
        write_cases (cases, cut_visit (*layout, v), first + v, &points);
    }
  write_numbers (table, first_points, t->layouts.count + 1);
  fact_text (facts, "visit_cases", cases->out);
  fact_text (facts, "first_points", table->out);
  fact_string (facts, "point_type", unsigned_type (points));
  add_skeleton (facts, "evaluator/tape_visits.m4");
}

const tape_evaluator tape_visits = { .add_links = add_links,
                                     .write_link_field = write_link_field,
                                     .link = { "link to", print_link, false },
                                     .note_root = &note_root,
                                     .write_visit = write_visit,
                                     .describe = describe };
