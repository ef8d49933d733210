/* The maximal graphs of the exact search, on all attributes, as lists of edges.
 */

#include "analysis/classes.h"

#include "analysis/exact.h"

static attribute_graph_vec
list_graphs (arena *memory, const exact_result *found, int_vec deductions,
             int_vec attributes)
{
  attribute_graph_vec graphs = { 0 };
  VEC_EACH (number, deductions)
    {
      relation graph = found->deductions.at[*number].graph;
      attribute_graph edges = { 0 };
      for (int vertex = 0; vertex < graph.size; vertex++)
        BITSET_EACH (needed, relation_row (graph, vertex), graph.width)
          VEC_PUSH (
              memory, edges,
              (attribute_edge){ attributes.at[needed], attributes.at[vertex] });
      VEC_PUSH (memory, graphs, edges);
    }
  return graphs;
}

const characteristic_graphs *
characteristic_graphs_compute (arena *memory, const grammar *g)
{
  arena *scratch = arena_new ();
  const dependencies *d
      = dependencies_of_equations (scratch, g, KEEP_FIXPOINTS);
  exact_result found = exact_search (
      scratch, d, smallest_trees_compute (scratch, d), NULL, SEEK_GRAPHS);
  characteristic_graphs *graphs = NEW (memory, characteristic_graphs);
  graphs->lower = NEW_ARRAY (memory, attribute_graph_vec, g->symbols.count);
  graphs->upper = NEW_ARRAY (memory, attribute_graph_vec, g->symbols.count);
  graphs->is_complete = found.is_decided;
  for (int s = 0; s < g->symbols.count; s++)
    if (d->attributes[s].count)
      {
        graphs->lower[s]
            = list_graphs (memory, &found, found.lower[s], d->attributes[s]);
        graphs->upper[s]
            = list_graphs (memory, &found, found.upper[s], d->attributes[s]);
      }
  arena_free (scratch);
  return graphs;
}
