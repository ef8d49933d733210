#include "analysis/dependencies.h"

static bool
is_cut (const grammar *g, const occurrence *o, fixpoint_policy policy)
{
  return policy == CUT_FIXPOINTS && o->attribute != NONE
         && attribute_family (g, o->attribute)->is_fixpoint;
}

int
graft_local (const rule *r, int k)
{
  int graft = r->members.at[k].graft;
  return graft == NONE ? NONE : r->statements.at[graft].targets.at[0];
}

/* The local with the tree of the graft that gives this occurrence, or NONE.  */
static int
occurrence_graft (const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  return o->definition == NONE ? graft_local (r, o->member) : NONE;
}

digraph
occurrence_graph (arena *memory, const grammar *g, const rule *r,
                  fixpoint_policy policy)
{
  digraph graph = digraph_new (memory, r->occurrences.count);
  VEC_EACH (s, r->statements)
    {
      int_vec reads = { 0 };
      VEC_EACH (read, s->reads)
        if (!is_cut (g, &r->occurrences.at[*read], policy))
          VEC_PUSH (memory, reads, *read);
      /* The targets share the list, so a push must copy it.  */
      reads.capacity = reads.count;
      VEC_EACH (target, s->targets)
        graph.needs[*target] = reads;
    }
  for (int i = 0; i < graph.size; i++)
    if (occurrence_graft (r, i) != NONE)
      digraph_add (memory, graph, i, occurrence_graft (r, i));
  return graph;
}

int
occurrence_statement (const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  return o->definition != NONE ? o->definition : r->members.at[o->member].graft;
}

bool
vertex_is_inherited (const dependencies *d, int symbol_number, int vertex)
{
  return d->g->attributes.at[d->attributes[symbol_number].at[vertex]]
      .is_inherited;
}

int
port_member (const dependencies *d, int rule_number, int port)
{
  int k = 0;
  while (d->rules[rule_number].first[k + 1] <= port)
    k++;
  return k;
}

int
port_occurrence (const dependencies *d, int rule_number, int port)
{
  const rule *r = &d->g->rules.at[rule_number];
  const int *first = d->rules[rule_number].first;
  int k = port_member (d, rule_number, port);
  return member_occurrence (
      d->g, r, k, d->attributes[r->members.at[k].symbol].at[port - first[k]]);
}

/* NONE for a local, or an attribute that is not chosen.  */
static int
occurrence_port (const dependencies *d, int rule_number, int occurrence_number)
{
  const occurrence *o
      = &d->g->rules.at[rule_number].occurrences.at[occurrence_number];
  if (o->attribute == NONE || d->vertex_of[o->attribute] == NONE)
    return NONE;
  return d->rules[rule_number].first[o->member] + d->vertex_of[o->attribute];
}

/* By component of GRAPH: the given ports that its occurrences come from.  */
static bitset **
trace_sources (arena *memory, const dependencies *d, int rule_number,
               digraph graph, components parts)
{
  const rule *r = &d->g->rules.at[rule_number];
  int width = d->rules[rule_number].needs.width;
  bitset **sources = NEW_ARRAY (memory, bitset *, parts.count);
  for (int i = 0; i < parts.count; i++)
    sources[i] = NEW_ARRAY (memory, bitset, width);
  for (int i = 0; i < graph.size; i++)
    {
      int o = parts.order[i];
      int port = occurrence_port (d, rule_number, o);
      if (port != NONE && r->occurrences.at[o].definition == NONE)
        bitset_add (sources[parts.of[o]], port);
      VEC_EACH (read, graph.needs[o])
        bitset_unite (sources[parts.of[o]], sources[parts.of[*read]], width);
    }
  return sources;
}

static void
normalize (dependencies *d, int rule_number)
{
  arena *scratch = arena_new ();
  const rule *r = &d->g->rules.at[rule_number];
  rule_graph *result = &d->rules[rule_number];
  digraph graph = occurrence_graph (scratch, d->g, r, d->policy);
  components parts = digraph_components (scratch, graph);
  bitset **sources = trace_sources (scratch, d, rule_number, graph, parts);
  for (int o = 0; o < graph.size; o++)
    {
      int port = occurrence_port (d, rule_number, o);
      int value = r->occurrences.at[o].definition != NONE
                      ? o
                      : occurrence_graft (r, o);
      if (port != NONE && value != NONE)
        bitset_unite (relation_row (result->needs, port),
                      sources[parts.of[value]], result->needs.width);
      result->has_own_cycle |= parts.on_cycle[o];
    }
  arena_free (scratch);
}

static void
mark_useful (arena *memory, dependencies *d, int rule_number)
{
  VEC_PUSH (memory, d->useful, rule_number);
  VEC_EACH (m, d->g->rules.at[rule_number].members)
    {
      int_vec *rules = &d->rules_with[m->symbol];
      if (!rules->count || VEC_LAST (*rules) != rule_number)
        VEC_PUSH (memory, *rules, rule_number);
    }
}

static void
add_rule (arena *memory, dependencies *d, int rule_number)
{
  const rule *r = &d->g->rules.at[rule_number];
  int *first = NEW_ARRAY (memory, int, r->members.count + 1);
  for (int k = 0; k < r->members.count; k++)
    first[k + 1] = first[k] + d->attributes[r->members.at[k].symbol].count;
  mark_useful (memory, d, rule_number);
  d->rules[rule_number].first = first;
  d->rules[rule_number].needs = relation_new (memory, first[r->members.count]);
  normalize (d, rule_number);
}

dependencies *
dependencies_new (arena *memory, const grammar *g, const bool *is_chosen,
                  fixpoint_policy policy)
{
  dependencies *d = NEW (memory, dependencies);
  d->g = g;
  d->policy = policy;
  d->attributes = NEW_ARRAY (memory, int_vec, g->symbols.count);
  d->vertex_of = arena_ints (memory, g->attributes.count, NONE);
  d->rules_with = NEW_ARRAY (memory, int_vec, g->symbols.count);
  d->rules = NEW_ARRAY (memory, rule_graph, g->rules.count);
  for (int s = 0; s < g->symbols.count; s++)
    VEC_EACH (a, g->symbols.at[s].attributes)
      if (g->symbols.at[s].is_useful && (!is_chosen || is_chosen[*a]))
        {
          d->vertex_of[*a] = d->attributes[s].count;
          VEC_PUSH (memory, d->attributes[s], *a);
        }
  int largest = 0;
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      {
        add_rule (memory, d, i);
        if (d->rules[i].needs.size > largest)
          largest = d->rules[i].needs.size;
      }
  d->room = workspace_new (memory, largest);
  return d;
}

dependencies *
dependencies_of_equations (arena *memory, const grammar *g,
                           fixpoint_policy policy)
{
  bool *is_chosen = NEW_ARRAY (memory, bool, g->attributes.count);
  for (int a = 0; a < g->attributes.count; a++)
    is_chosen[a] = !attribute_family (g, a)->is_walk;
  return dependencies_new (memory, g, is_chosen, policy);
}

dependencies *
dependencies_within (arena *memory, const dependencies *d, int_vec rules)
{
  dependencies *part = NEW (memory, dependencies);
  *part = *d;
  part->useful = (int_vec){ 0 };
  part->rules_with = NEW_ARRAY (memory, int_vec, d->g->symbols.count);
  VEC_EACH (number, rules)
    mark_useful (memory, part, *number);
  return part;
}

relation *
symbol_graphs_new (arena *memory, const dependencies *d)
{
  relation *graphs = NEW_ARRAY (memory, relation, d->g->symbols.count);
  for (int s = 0; s < d->g->symbols.count; s++)
    graphs[s] = relation_new (memory, d->attributes[s].count);
  return graphs;
}

workspace *
symbol_workspace_new (arena *memory, const dependencies *d)
{
  int largest = 0;
  for (int s = 0; s < d->g->symbols.count; s++)
    if (d->attributes[s].count > largest)
      largest = d->attributes[s].count;
  return workspace_new (memory, largest);
}

relation
rule_with_graphs (const dependencies *d, int rule_number,
                  const relation *graphs, int first_member)
{
  const rule *r = &d->g->rules.at[rule_number];
  relation whole = workspace_copy (d->room, d->rules[rule_number].needs);
  for (int k = first_member; k < r->members.count; k++)
    relation_paste (whole, d->rules[rule_number].first[k],
                    graphs[r->members.at[k].symbol]);
  return whole;
}

int_vec
rule_cycle (arena *memory, const dependencies *d, int rule_number,
            const relation *graphs, int first_member)
{
  arena *scratch = arena_new ();
  relation whole = rule_with_graphs (d, rule_number, graphs, first_member);
  int_vec cycle = digraph_cycle (memory, relation_digraph (scratch, whole));
  arena_free (scratch);
  return cycle;
}
