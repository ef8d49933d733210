#include "emit/tape/tape.h"

#include "emit/facts.h"

void
write_case (writer *w, int tag, const rule *r)
{
  text_printf (w->out, "%*scase %d:", w->indent, "", tag);
  int indent = w->indent;
  w->indent = 1;
  write_comment (w, "%s", rule_label (w->memory, w->g, r));
  w->indent = indent + 2;
}

void
write_case_end (writer *w, const char *last)
{
  write_line (w, "%s", last);
  w->indent -= 2;
}

static void *
prepare (arena *memory, const plan *p)
{
  tape *t = NEW (memory, tape);
  *t = (tape){ memory, p, NEW_ARRAY (memory, record_layout, p->g->rules.count),
               0 };
  lay_out_records (t);
  return t;
}

static void
describe_holders (const tape *t, text *facts, const char *name,
                  holder_kind kind)
{
  const grammar *g = t->p->g;
  writer *w = writer_new (t->memory, g, 2);
  bool *has_holder = NEW_ARRAY (t->memory, bool, g->families.count);
  for (int i = 0; i < g->attributes.count; i++)
    has_holder[g->attributes.at[i].family]
        |= t->p->where->in_tree[i]
           && passing_holder (g, t->p->visits, i) == kind;
  write_family_fields (w, has_holder);
  fact_text (facts, name, w->out);
}

static void
describe (void *self, text *facts)
{
  const tape *t = self;
  fact_runtime (facts, "tape.h");
  fact_runtime (facts, "tape.c");
  describe_holders (t, facts, "registers", HOLDER_REGISTER);
  describe_holders (t, facts, "result_fields", HOLDER_RESULT);
  describe_records (t, facts);
  describe_segments (t, facts);
  if (t->p->visits->passes)
    describe_passes (t, facts);
  else
    describe_visits (t, facts);
}

const tree_emitter tape_emitter = { .skeleton = "tape.m4",
                                    .prepare = prepare,
                                    .evaluate = tape_evaluate,
                                    .record = tape_record,
                                    .complete = tape_complete,
                                    .describe = describe };
