#include "analysis/io.h"

#include "analysis/induction.h"

static const io_graphs *
compute (arena *memory, const grammar *g, fixpoint_policy policy)
{
  arena *scratch = arena_new ();
  const dependencies *d = dependencies_new (scratch, g, NULL, policy);
  const induction *merged = induce (scratch, d, INDUCE_UPWARD);
  io_graphs *io = NEW (memory, io_graphs);
  io->needs = NEW_ARRAY (memory, int_vec, g->attributes.count);
  io->policy = policy;
  io->has_cycle = merged->cyclic_rule != NONE;
  for (int s = 0; s < g->symbols.count; s++)
    {
      relation graph = merged->graphs[s];
      const int *attributes = d->attributes[s].at;
      for (int vertex = 0; vertex < graph.size; vertex++)
        BITSET_EACH (needed, relation_row (graph, vertex), graph.width)
          VEC_PUSH (memory, io->needs[attributes[vertex]], attributes[needed]);
    }
  arena_free (scratch);
  return io;
}

const io_graphs *
io_graphs_compute (arena *memory, const grammar *g)
{
  return compute (memory, g, KEEP_FIXPOINTS);
}

const io_graphs *
io_graphs_cut (arena *memory, const grammar *g)
{
  return compute (memory, g, CUT_FIXPOINTS);
}

digraph
io_occurrence_graph (arena *memory, const grammar *g, const io_graphs *io,
                     const rule *r)
{
  digraph graph = occurrence_graph (memory, g, r, io->policy);
  for (int i = 0; i < graph.size; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (o->definition != NONE || o->member <= 0)
        continue;
      VEC_EACH (a, io->needs[o->attribute])
        digraph_add (memory, graph, i, member_occurrence (g, r, o->member, *a));
    }
  return graph;
}
