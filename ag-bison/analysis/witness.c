#include "analysis/witness.h"

/* The smallest tree with a cycle can be exponentially large.  */
enum
{
  MOST_NODES = 10 * 1000
};

/* How a node is to be expanded: as DEDUCTION says; or else on the way down to
   the cyclic deduction, if DEPTH is not NONE; or else as small as it can be. */
typedef struct
{
  int deduction;
  int depth; /* How far above the cyclic deduction it is.  */
} recipe;

typedef struct
{
  arena *memory, *scratch;
  const dependencies *d;
  const smallest_trees *trees;
  const exact_result *found;
  circular_tree *tree;
  int_vec way_up; /* The symbols from the cyclic deduction to the root.  */
  VEC (recipe) recipes; /* By node.  */
} builder;

static void
add_node (builder *b, int symbol_number, int parent, int member_index)
{
  VEC_PUSH (b->memory, b->tree->nodes,
            (tree_node){ symbol_number, NONE, parent, member_index, NONE });
  VEC_PUSH (b->scratch, b->recipes, (recipe){ NONE, NONE });
}

static void
expand (builder *b, int node)
{
  const deduction *deductions = b->found->deductions.at;
  recipe how = b->recipes.at[node];
  if (how.depth == 0)
    how = (recipe){ b->found->cyclic, NONE };
  const smallest_trees *next
      = how.depth == NONE ? NULL : &b->trees[b->way_up.at[how.depth - 1]];
  int rule_number = b->trees[b->tree->nodes.at[node].symbol].rule;
  if (next)
    rule_number = next->parent_rule;
  else if (how.deduction != NONE)
    rule_number = deductions[how.deduction].rule;
  if (rule_number == NONE)
    return;
  const rule *r = &b->d->g->rules.at[rule_number];
  int first = b->tree->nodes.count;
  b->tree->nodes.at[node].rule = rule_number;
  b->tree->nodes.at[node].first_child = first;
  for (int k = 1; k < r->members.count; k++)
    add_node (b, r->members.at[k].symbol, node, k);
  if (next)
    b->recipes.at[first + next->parent_member - 1].depth = how.depth - 1;
  for (int f = how.deduction; f != NONE && deductions[f].previous != NONE;
       f = deductions[f].previous)
    b->recipes.at[first + deductions[f].member - 1].deduction
        = deductions[f].filler;
}

static bool
grow_tree (builder *b)
{
  const grammar *g = b->d->g;
  for (int r = b->found->deductions.at[b->found->cyclic].rule; r != NONE;
       r = b->trees[VEC_LAST (b->way_up)].parent_rule)
    VEC_PUSH (b->scratch, b->way_up, g->rules.at[r].members.at[0].symbol);
  add_node (b, VEC_LAST (b->way_up), NONE, NONE);
  b->recipes.at[0].depth = b->way_up.count - 1;
  for (int node = 0; node < b->tree->nodes.count; node++)
    {
      if (b->tree->nodes.count > MOST_NODES)
        return false;
      expand (b, node);
    }
  return true;
}

/* The graph of the tree has a vertex for each occurrence of each node.  */
typedef struct
{
  int_vec first; /* By node: its first vertex.  */
  int_vec owner; /* By vertex: its node.  */
} numbering;

/* The vertex at which the value of a given occurrence of NODE is defined.  */
static int
defining_vertex (const builder *b, numbering vertices, int node,
                 const occurrence *o)
{
  const grammar *g = b->d->g;
  const tree_node *own = &b->tree->nodes.at[node];
  int other = o->member ? own->first_child + o->member - 1 : own->parent;
  return vertices.first.at[other]
         + member_occurrence (g, &g->rules.at[b->tree->nodes.at[other].rule],
                              o->member ? 0 : own->member, o->attribute);
}

static digraph
tree_graph (const builder *b, numbering vertices)
{
  const grammar *g = b->d->g;
  digraph graph = digraph_new (b->scratch, vertices.owner.count);
  digraph *of_rule = NEW_ARRAY (b->scratch, digraph, g->rules.count);
  for (int vertex = 0; vertex < graph.size; vertex++)
    {
      int node = vertices.owner.at[vertex];
      int first = vertices.first.at[node];
      int rule_number = b->tree->nodes.at[node].rule;
      const rule *r = &g->rules.at[rule_number];
      if (!of_rule[rule_number].needs)
        of_rule[rule_number]
            = occurrence_graph (b->scratch, g, r, b->d->policy);
      VEC_EACH (read, of_rule[rule_number].needs[vertex - first])
        digraph_add (b->scratch, graph, vertex, first + *read);
      const occurrence *o = &r->occurrences.at[vertex - first];
      if (o->definition == NONE)
        digraph_add (b->scratch, graph, vertex,
                     defining_vertex (b, vertices, node, o));
    }
  return graph;
}

static void
trace_cycle (builder *b)
{
  const grammar *g = b->d->g;
  numbering vertices = { 0 };
  for (int node = 0; node < b->tree->nodes.count; node++)
    {
      int r = b->tree->nodes.at[node].rule;
      VEC_PUSH (b->scratch, vertices.first, vertices.owner.count);
      for (int o = 0; r != NONE && o < g->rules.at[r].occurrences.count; o++)
        VEC_PUSH (b->scratch, vertices.owner, node);
    }
  int_vec cycle = digraph_cycle (b->scratch, tree_graph (b, vertices));
  for (int i = 1; i < cycle.count; i++)
    {
      int node = vertices.owner.at[cycle.at[i]];
      if (vertices.owner.at[cycle.at[i - 1]] != node)
        continue;
      int r = b->tree->nodes.at[node].rule;
      int to = cycle.at[i] - vertices.first.at[node];
      VEC_PUSH (b->memory, b->tree->cycle,
                (cycle_step){ node, r,
                              occurrence_statement (&g->rules.at[r], to),
                              cycle.at[i - 1] - vertices.first.at[node], to });
    }
}

circular_tree *
witness_build (arena *memory, const dependencies *d,
               const smallest_trees *trees, const exact_result *found)
{
  builder b = { .memory = memory,
                .scratch = arena_new (),
                .d = d,
                .trees = trees,
                .found = found,
                .tree = NEW (memory, circular_tree) };
  bool is_grown = grow_tree (&b);
  if (is_grown)
    trace_cycle (&b);
  arena_free (b.scratch);
  return is_grown ? b.tree : NULL;
}
