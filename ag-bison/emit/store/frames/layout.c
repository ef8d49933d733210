#include "emit/store/frames/layout.h"

#include "emit/boxes.h"
#include "emit/facts.h"
#include "emit/host/memos.h"
#include "emit/ir/ownership.h"
#include "emit/store/frames/spelling.h"

/* Return whether there are any.  */
static bool
write_synthesized (writer *w, const plan *p)
{
  const grammar *g = p->g;
  bool *has_field = NEW_ARRAY (w->memory, bool, g->families.count);
  bool has_any = false;
  for (int i = 0; i < g->attributes.count; i++)
    if (!g->attributes.at[i].is_inherited && !p->where->in_tree[i]
        && !attribute_family (g, i)->is_walk)
      has_any = has_field[g->attributes.at[i].family] = true;
  write_family_fields (w, has_field);
  return has_any;
}

/* A struct for what a mid-rule action keeps in its frame, if anything.  */
static void
write_held (writer *w, const lowered_action *a)
{
  const rule *r = a->code->r;
  if (a->position > r->length)
    return;
  int_vec held = { 0 };
  VEC_EACH (step, a->code->steps)
    if (step->to.kind == PLACE_HELD)
      VEC_PUSH (w->memory, held, step->to.occurrence);
  if (!held.count)
    return;
  write_line (w, "struct");
  write_open (w);
  VEC_EACH (number, held)
    write_declaration (w, held_occurrence_type (w, &r->occurrences.at[*number]),
                       occurrence_variable (w, r, *number));
  write_close (
      w, arena_printf (w->memory, " %s;", held_field (w, r, a->position)));
}

void
describe_frames (const plan *p, const parser_code *sites, text *facts)
{
  const lookups *found = p->lookups;
  writer *fields = writer_new (facts->memory, p->g, 2);
  writer *held = writer_new (facts->memory, p->g, 4);
  bool has_owners = blocks_own_values (p->g);
  bool has_lookups = found->tables.count || found->early.count;
  bool has_attributes = write_synthesized (fields, p);
  write_slots (fields, found, 0, found->slots);
  VEC_EACH (a, sites->actions)
    write_held (held, a);
  fact_text (facts, "frame_fields", fields->out);
  fact_text (facts, "held_fields", held->out);
  fact_flag (facts, "has_frames",
             has_attributes || p->tree != TREE_NONE || has_owners
                 || has_lookups);
  fact_flag (facts, "has_owners", has_owners);
  fact_flag (facts, "has_lookups", has_lookups);
  fact_flag (facts, "has_flags", has_owners || has_lookups);
  fact_runtime (facts, "stack/frames.h");
  fact_runtime (facts, "stack/frames.c");
  add_skeleton (facts, "store/frames.m4");
}
