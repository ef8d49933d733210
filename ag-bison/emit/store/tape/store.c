#include "emit/store/tape/store.h"

#include "emit/facts.h"
#include "emit/ir/dump.h"
#include "emit/store/tape/fields.h"
#include "emit/store/tape/print_segments.h"
#include "emit/store/tape/recording.h"
#include "emit/store/tape/records.h"

static const char *
spell (void *self, const ir_printer *p, ir_place at)
{
  (void)self;
  return at.kind == PLACE_RESULT
             ? arena_printf (p->w->memory, "YYAG_ROOT_RESULT (%s)",
                             family_field (p->w, at.index))
             : spell_field (p, at);
}

static void
write_step (void *self, const ir_printer *p, const ir_step *step)
{
  const tape *t = self;
  if (step->kind == IR_VISIT)
    t->evaluator->write_visit (p, step);
  else
    write_ownership (p, step);
}

static void
dump (void *self, text *out)
{
  const tape *t = self;
  VEC_EACH (layout, t->layouts)
    for (int v = 0; v < (*layout)->visits.count; v++)
      ir_dump_titled (out, (*layout)->visits.at[v],
                      arena_printf (t->memory, "visit %d", v + 1));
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
  fact_runtime (facts, "tape/tape.h");
  fact_runtime (facts, "tape/tape.c");
  fact_runtime (facts, "tape/scratch.h");
  fact_runtime (facts, "tape/scratch.c");
  describe_holders (t, facts, "registers", HOLDER_REGISTER);
  describe_holders (t, facts, "result_fields", HOLDER_RESULT);
  describe_records (t, facts);
  describe_segments (t, facts);
  add_skeleton (facts, "store/tape.m4");
  t->evaluator->describe (t, facts);
}

const tree_store *
tape_store_new (arena *memory, const plan *p, const tape_evaluator *evaluator)
{
  tape *t = NEW (memory, tape);
  *t = (tape){ memory, p, evaluator,
               .layout_of
               = NEW_ARRAY (memory, record_layout *, p->g->rules.count) };
  lay_out_records (t);
  tree_store *store = NEW (memory, tree_store);
  *store = (tree_store){ .self = t,
                         .evaluate = tape_evaluate,
                         .record = tape_record,
                         .complete = tape_complete,
                         .spell = spell,
                         .write_step = write_step,
                         .dump = dump,
                         .describe = describe };
  return store;
}
