#include "emit/evaluator/tape/passes.h"

#include "emit/facts.h"
#include "emit/store/tape/print_segments.h"

static bool
is_event (const segment *s)
{
  return s->member != NONE && !segment_is_empty (s);
}

/* Whether any pass has code before that member.  */
static bool
has_event (const record_layout *layout, int member_index)
{
  for (int v = 0; v < layout->visits.count; v++)
    VEC_EACH (s, layout->stored->visits[v].segments)
      if (s->member == member_index && is_event (s))
        return true;
  return false;
}

/* The number of a link is the tag of its event.  */
static void
add_links (tape *t)
{
  int events = 0;
  VEC_EACH (layout, t->layouts)
    for (int k = 1; k <= (*layout)->r->length; k++)
      if (has_event (*layout, k))
        VEC_PUSH (t->memory, (*layout)->links, (child_link){ k, ++events });
}

static int
event_tag (const record_layout *layout, int member_index)
{
  const child_link *link = layout->links.at;
  while (link->member != member_index)
    link++;
  return link->number;
}

static void
write_link_field (writer *w, const child_link *link)
{
  write_line (w, "yyag_event yyevent%d;", link->member);
}

static void
print_link (const ir_printer *p, const ir_step *step)
{
  write_line (p->w,
              "yyag_tape_add_event (YYAG_TAPE, %s, &yyrecord->yyevent%d, %d);",
              ir_spell (p, step->from), step->member, step->index);
}

static void
write_visit (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "YYAG_TRY (yyag_pass%d (yyag, %s, %s YYAG_ARGUMENTS));",
              step->index + 1, ir_spell (p, step->operands.at[0].place),
              step->operands.count > 1
                  ? ir_spell (p, step->operands.at[1].place)
                  : "yyag_tape_mark (YYAG_TAPE)");
}

static void
write_cases (const record_layout *layout, int pass, writer *records,
             writer *events)
{
  segment_vec segments = cut_visit (layout, pass);
  VEC_EACH (s, segments)
    if (s->planned->member == NONE)
      {
        write_case (records, layout->tag, layout->r);
        write_segment_call (records, s, "yynode");
        write_line (records, "yynode += sizeof (%s);", layout->type);
        write_case_end (records, "break;");
      }
    else if (is_event (s->planned))
      {
        write_case (events, event_tag (layout, s->planned->member), layout->r);
        write_segment_call (events, s,
                            arena_printf (events->memory,
                                          "YYAG_NODE_OF (%s, yyevent%d)",
                                          layout->type, s->planned->member));
        write_case_end (events, "break;");
      }
}

static void
describe (const tape *t, text *facts)
{
  const grammar *g = t->p->g;
  writer *prototypes = writer_new (t->memory, g, 0);
  for (int v = 0; v < t->p->visits->passes; v++)
    {
      writer *records = writer_new (t->memory, g, 10);
      writer *events = writer_new (t->memory, g, 8);
      VEC_EACH (layout, t->layouts)
        write_cases (*layout, v, records, events);
      fact_text (facts, arena_printf (t->memory, "pass%d_records", v + 1),
                 records->out);
      fact_text (facts, arena_printf (t->memory, "pass%d_events", v + 1),
                 events->out);
      write_line (
          prototypes,
          "YYAG_UNUSED static int yyag_pass%d (yyag_state *, yyag_handle,"
          " yyag_handle YYAG_FORMALS);",
          v + 1);
    }
  fact_number (facts, "passes", t->p->visits->passes);
  fact_text (facts, "pass_prototypes", prototypes->out);
  add_skeleton (facts, "evaluator/tape_passes.m4");
}

const tape_evaluator tape_passes
    = { .add_links = add_links,
        .write_link_field = write_link_field,
        .link = { "add event before", print_link, false },
        .write_visit = write_visit,
        .describe = describe };
