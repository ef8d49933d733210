/* The layout of a frame, and what becomes of frames when a parse ends.  */

#include "emit/describe.h"
#include "emit/host/memos.h"

static void
write_families (const emitter *e, writer *w)
{
  const grammar *g = e->p->g;
  bool *has_field = NEW_ARRAY (e->memory, bool, g->families.count);
  for (int i = 0; i < g->attributes.count; i++)
    has_field[g->attributes.at[i].family]
        |= !g->attributes.at[i].is_inherited && !e->p->where->in_tree[i];
  write_family_fields (w, has_field);
}

static bool
has_owned_values (const grammar *g)
{
  VEC_EACH (r, g->rules)
    VEC_EACH (m, r->members)
      if (r->is_useful && m->is_owned_by_blocks)
        return true;
  return false;
}

/* Bison's number for a rule of that symbol, as yyr1 counts; or 0.  */
static int
sample_rule (const grammar *g, int symbol_number)
{
  VEC_EACH (r, g->symbols.at[symbol_number].rules)
    if (g->rules.at[*r].number != NONE)
      return g->rules.at[*r].number + 1;
  return 0;
}

static void
describe_open_symbols (const emitter *e, text *facts)
{
  const grammar *g = e->p->g;
  writer *w = writer_new (e->memory, g, 2);
  int_vec samples = { 0 };
  for (int i = 0; i < g->symbols.count; i++)
    if (e->p->where->is_open[i] && sample_rule (g, i))
      VEC_PUSH (e->memory, samples, sample_rule (g, i));
  write_numbers (w, samples.at, samples.count);
  fact_text (facts, "open_rules", w->out);
}

static void
describe_acceptance (emitter *e, text *facts)
{
  const grammar *g = e->p->g;
  writer *w = writer_new (e->memory, g, 2);
  for (int i = 0; i < g->rules.count && g->rules.at[i].is_accept; i++)
    {
      int start = g->rules.at[i].members.at[1].symbol;
      if (!e->p->where->is_open[start])
        continue;
      write_line (w, "if (yykind == yyr1[%d])", sample_rule (g, start));
      w->indent += 2;
      write_open (w);
      write_comment (w, "%s", g->symbols.at[start].name);
      write_acceptance (e, i, w);
      write_close (w, "");
      w->indent -= 2;
    }
  fact_text (facts, "acceptance", w->out);
}

/* Values are moved as bytes, so C++ must be told to refuse other types.  */
static void
describe_type_checks (const emitter *e, text *facts)
{
  const grammar *g = e->p->g;
  writer *w = writer_new (e->memory, g, 0);
  VEC_EACH (f, g->families)
    if (!f->is_walk)
      write_line (w, "YYAG_CHECK_TYPE (\"%s\", %s%s);", f->name, f->type.before,
                  f->type.after);
  fact_text (facts, "type_checks", w->out);
}

void
describe_frames (emitter *e, text *facts)
{
  const lookups *found = e->p->lookups;
  writer *w = writer_new (e->memory, e->p->g, 2);
  bool has_owners = has_owned_values (e->p->g);
  bool has_lookups = found->tables.count || found->early.count;
  write_families (e, w);
  write_slots (w, found, 0, found->slots);
  fact_text (facts, "frame_fields", w->out);
  fact_text (facts, "held_fields", e->held->out);
  fact_flag (facts, "has_frames",
             w->out->length || e->tree || has_owners || has_lookups);
  fact_flag (facts, "has_owners", has_owners);
  fact_flag (facts, "has_lookups", has_lookups);
  fact_flag (facts, "has_flags", has_owners || has_lookups);
  fact_flag (facts, "has_pending", e->has_pending);
  fact_flag (facts, "has_sequels", e->has_sequels);
  fact_flag (facts, "watches_pops", has_owners || e->tree);
  fact_flag (facts, "saves_parameters",
             e->p->g->settings.parameters.count
                 && (e->p->tree == TREE_LINKED
                     || (e->tree && e->p->g->settings.push)));
  describe_type_checks (e, facts);
  describe_open_symbols (e, facts);
  describe_acceptance (e, facts);
  fact_runtime (facts, "frames.h");
  fact_runtime (facts, "frames.c");
}
