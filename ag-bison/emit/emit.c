#include "emit/emit.h"

#include "emit/describe.h"
#include "support/resource.h"

static void
describe_settings (const emitter *e, text *facts)
{
  const grammar *g = e->p->g;
  const settings *asked = &g->settings;
  fact_string (facts, "generated_directive", GENERATED_LINE "\n");
  fact_string (facts, "generated_line",
               asked->no_lines ? "" : GENERATED_LINE "\n");
  fact_flag (facts, "trace", asked->trace);
  fact_flag (facts, "push", asked->push);
  fact_flag (facts, "lac", asked->lac);
  fact_flag (facts, "asserts", asked->asserts);
  fact_flag (facts, "locations", asked->locations);
  fact_flag (facts, "error_takes_location", error_takes_location (asked));
  fact_flag (facts, "several_starts",
             g->rules.count > 1 && g->rules.at[1].is_accept);
  fact_flag (facts, "has_tree", e->tree);
  fact_flag (facts, "has_messages", e->p->tree == TREE_LINKED);
}

static void
add_skeleton (text *input, const char *name)
{
  text_puts (input, resource_text (
                        arena_printf (input->memory, "skeletons/%s", name)));
}

text *
emit_m4_input (arena *memory, const plan *p)
{
  emitter e = { memory, p, .held = writer_new (memory, p->g, 4),
                .shared = routines_new (memory, p->g) };
  if (p->tree != TREE_NONE)
    {
      e.tree = p->tree == TREE_TAPE ? &tape_emitter : &nodes_emitter;
      e.tree_state = e.tree->prepare (memory, p);
    }
  text *input = facts_new (memory);
  describe_settings (&e, input);
  describe_parameters (&e, input);
  describe_grammar (&e, input);
  describe_epilogue (&e, input);
  describe_routines (e.shared, input);
  describe_frames (&e, input);
  describe_lookups (&e, input);
  fact_runtime (input, "base.h");
  fact_runtime (input, "pool.h");
  fact_runtime (input, "pool.c");
  fact_runtime (input, "cells.h");
  fact_runtime (input, "cells.c");
  if (e.tree)
    e.tree->describe (e.tree_state, input);

  add_skeleton (input, "macros.m4");
  add_skeleton (input, "lookup.m4");
  add_skeleton (input, "stack.m4");
  add_skeleton (input, "entry.m4");
  if (e.tree)
    add_skeleton (input, e.tree->skeleton);
  add_skeleton (input, "parser.m4");
  return input;
}
