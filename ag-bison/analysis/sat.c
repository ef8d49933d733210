/* Linear orders by SAT, after van Binsbergen, Bransen and Dijkstra (PEPM 2015).

   A variable says which of an inherited and a synthesized attribute of one
   symbol comes first.  The graph of a rule is made chordal by eliminating its
   ports one by one, and then has no cycle if no triangle is one.

   Clauses are cubic in the ports, so two things keep them few.  Induced
   dependencies are constants.  And ports are encoded only when proposed orders
   have put them on a cycle; what no variable decides is left to Kastens'
   partition.  A rule's first cycles are encoded one by one, which is enough for
   real grammars.  After that its ports add up, so the rounds are at most linear
   in the ports.  */

#include "analysis/order.h"

#ifdef HAVE_CADICAL

#include <ccadical.h>

enum
{
  CONFLICT_BUDGET = 200 * 1000,    /* For each round.  */
  CLAUSE_BUDGET = 1000 * 1000,     /* For all of them.  */
  WORK_BUDGET = 100 * 1000 * 1000, /* Likewise, as in an induction.  */
  REFINEMENT_COST = 8,             /* In closures of its rule.  */
  SINGLE_CYCLES = 100,             /* For each rule.  */
  SATISFIABLE = 10,
  UNSATISFIABLE = 20,
  ALWAYS = 1 /* The literal that is true.  */
};

/* VARIABLE is true if VERTEX needs NEEDED, and false if it is the other way. */
typedef struct
{
  int vertex, needed, variable;
} pair;

typedef struct
{
  arena *memory;
  const induction *induced;
  linear_orders *orders;
  CCaDiCaL *solver;
  int variable_count, clause_count;
  VEC (pair) *pairs; /* By symbol.  */
  int **literals;    /* By symbol: those of its pairs, by vertex and vertex.  */
  int_vec *encoded;  /* By rule: ports.  */
  int *refinements;  /* By rule: how many cycles it has had.  */
} encoding;

/* A graph on some ports of one rule.  */
typedef struct
{
  int size;
  int *literals; /* By node and node: the first needs the second; or 0.  */
  int *degrees;  /* By node; NONE once it is eliminated.  */
} literal_graph;

static int *
edge_literal (literal_graph graph, int node, int needed)
{
  return &graph.literals[(size_t)node * (size_t)graph.size + (size_t)needed];
}

static void
connect (literal_graph graph, int node, int needed, int literal)
{
  *edge_literal (graph, node, needed) = literal;
  *edge_literal (graph, needed, node) = -literal;
  graph.degrees[node]++;
  graph.degrees[needed]++;
}

/* The solver tries true first, so let that keep the present order.  */
static int
pair_literal (encoding *e, int symbol_number, int vertex, int needed)
{
  relation order = e->orders->graphs[symbol_number];
  int size = order.size;
  if (!e->literals[symbol_number])
    e->literals[symbol_number] = NEW_ARRAY (e->memory, int, (long)size *size);
  int *literals = e->literals[symbol_number];
  if (!literals[vertex * size + needed])
    {
      int variable = ++e->variable_count;
      pair p = relation_has (order, vertex, needed)
                   ? (pair){ vertex, needed, variable }
                   : (pair){ needed, vertex, variable };
      literals[p.vertex * size + p.needed] = variable;
      literals[p.needed * size + p.vertex] = -variable;
      VEC_PUSH (e->memory, e->pairs[symbol_number], p);
    }
  return literals[vertex * size + needed];
}

/* The literal for "PORT needs NEEDED"; 0 if no edge joins them.  */
static int
port_literal (encoding *e, int rule_number, relation forced, int port,
              int needed)
{
  const dependencies *d = e->orders->d;
  if (relation_has (forced, port, needed))
    return ALWAYS;
  if (relation_has (forced, needed, port))
    return -ALWAYS;
  int k = port_member (d, rule_number, port);
  int s = d->g->rules.at[rule_number].members.at[k].symbol;
  int first = d->rules[rule_number].first[k];
  if (port_member (d, rule_number, needed) != k
      || vertex_is_inherited (d, s, port - first)
             == vertex_is_inherited (d, s, needed - first))
    return 0;
  return pair_literal (e, s, port - first, needed - first);
}

/* If NODE needs MIDDLE, and that needs NEEDED, then NODE needs NEEDED.  */
static void
encode_triangle (encoding *e, literal_graph graph, int node, int middle,
                 int needed)
{
  if (!*edge_literal (graph, node, needed))
    connect (graph, node, needed, ++e->variable_count);
  if (*edge_literal (graph, node, needed) == ALWAYS)
    return;
  ccadical_add (e->solver, -*edge_literal (graph, node, middle));
  ccadical_add (e->solver, -*edge_literal (graph, middle, needed));
  ccadical_add (e->solver, *edge_literal (graph, node, needed));
  ccadical_add (e->solver, 0);
  e->clause_count++;
}

static bool
may_need (literal_graph graph, int node, int needed)
{
  int literal = *edge_literal (graph, node, needed);
  return literal && literal != -ALWAYS && graph.degrees[node] != NONE
         && graph.degrees[needed] != NONE;
}

/* Eliminate a node of least degree, which tends to add few chords.  */
static void
eliminate_one (encoding *e, literal_graph graph)
{
  int middle = NONE;
  for (int node = 0; node < graph.size; node++)
    if (graph.degrees[node] != NONE
        && (middle == NONE || graph.degrees[node] < graph.degrees[middle]))
      middle = node;
  for (int node = 0; node < graph.size; node++)
    if (may_need (graph, node, middle))
      for (int needed = 0; needed < graph.size; needed++)
        if (needed != node && may_need (graph, middle, needed))
          encode_triangle (e, graph, node, middle, needed);
  graph.degrees[middle] = NONE;
  for (int node = 0; node < graph.size; node++)
    if (graph.degrees[node] != NONE && *edge_literal (graph, node, middle))
      graph.degrees[node]--;
}

/* Forbid every cycle among the encoded ports of that rule.  */
static void
encode_rule (encoding *e, int rule_number)
{
  arena *scratch = arena_new ();
  const dependencies *d = e->orders->d;
  int_vec ports = e->encoded[rule_number];
  relation forced = rule_with_graphs (d, rule_number, e->induced->graphs, 0);
  relation_close (d->room, forced);
  e->orders->work += REFINEMENT_COST * relation_words (forced);
  literal_graph graph
      = { ports.count, NEW_ARRAY (scratch, int, (long)ports.count *ports.count),
          NEW_ARRAY (scratch, int, ports.count) };
  for (int a = 0; a < ports.count; a++)
    for (int b = 0; b < a; b++)
      {
        int literal
            = port_literal (e, rule_number, forced, ports.at[a], ports.at[b]);
        if (literal)
          connect (graph, a, b, literal);
      }
  for (int i = 0; i < ports.count && e->clause_count < CLAUSE_BUDGET; i++)
    eliminate_one (e, graph);
  arena_free (scratch);
}

/* Encode the ports of a cycle that GRAPHS make in that rule.  */
static void
refine (encoding *e, int rule_number, const relation *graphs)
{
  int_vec cycle = rule_cycle (e->memory, e->orders->d, rule_number, graphs, 0);
  if (e->refinements[rule_number]++ < SINGLE_CYCLES)
    e->encoded[rule_number].count = 0;
  VEC_EACH (port, cycle)
    int_vec_add (e->memory, &e->encoded[rule_number], *port);
  encode_rule (e, rule_number);
}

/* The induced graphs, with the edges of the solver's model.  */
static relation *
read_model (arena *memory, const encoding *e)
{
  int symbol_count = e->orders->d->g->symbols.count;
  relation *graphs = NEW_ARRAY (memory, relation, symbol_count);
  for (int s = 0; s < symbol_count; s++)
    {
      graphs[s] = relation_copy (memory, e->induced->graphs[s]);
      VEC_EACH (p, e->pairs[s])
        if (ccadical_val (e->solver, p->variable) > 0)
          relation_add (graphs[s], p->vertex, p->needed);
        else
          relation_add (graphs[s], p->needed, p->vertex);
    }
  return graphs;
}

/* Complete the MODEL to orders; return whether those suit every rule.  */
static bool
try_model (encoding *e, const relation *model)
{
  const dependencies *d = e->orders->d;
  bool suits = true;
  for (int s = 0; s < d->g->symbols.count; s++)
    if (relation_close (d->room, workspace_copy (d->room, model[s])))
      orders_partition (e->orders, s, model[s]);
    else
      {
        refine (e, d->rules_with[s].at[0], model);
        return false;
      }
  VEC_EACH (number, d->useful)
    if (!orders_suit (e->orders, *number))
      {
        refine (e, *number, e->orders->graphs);
        suits = false;
      }
  return suits;
}

static verdict
solve (encoding *e)
{
  long limit = e->orders->work + WORK_BUDGET;
  for (bool suits = false; !suits;)
    {
      if (e->clause_count >= CLAUSE_BUDGET || e->orders->work >= limit)
        return VERDICT_UNDECIDED;
      ccadical_limit (e->solver, "conflicts", CONFLICT_BUDGET);
      int answer = ccadical_solve (e->solver);
      if (answer != SATISFIABLE)
        return answer == UNSATISFIABLE ? VERDICT_NO : VERDICT_UNDECIDED;
      arena *scratch = arena_new ();
      suits = try_model (e, read_model (scratch, e));
      arena_free (scratch);
    }
  return VERDICT_YES;
}

verdict
orders_by_sat (induction *induced, linear_orders *orders)
{
  if (induced->cyclic_rule != NONE)
    return VERDICT_NO;
  const grammar *g = orders->d->g;
  encoding e = { .memory = arena_new (),
                 .induced = induced,
                 .orders = orders,
                 .solver = ccadical_init (),
                 .variable_count = ALWAYS };
  e.pairs = arena_alloc (e.memory, (size_t)g->symbols.count, sizeof *e.pairs);
  e.literals = NEW_ARRAY (e.memory, int *, g->symbols.count);
  e.encoded = NEW_ARRAY (e.memory, int_vec, g->rules.count);
  e.refinements = NEW_ARRAY (e.memory, int, g->rules.count);
  ccadical_set_option (e.solver, "quiet", 1);
  /* Its lucky guesses would overturn orders that need no change.  */
  ccadical_set_option (e.solver, "lucky", 0);
  ccadical_add (e.solver, ALWAYS);
  ccadical_add (e.solver, 0);
  verdict found = solve (&e);
  ccadical_release (e.solver);
  arena_free (e.memory);
  return found;
}

#else

verdict
orders_by_sat (induction *induced, linear_orders *orders)
{
  (void)orders;
  return induced->cyclic_rule == NONE ? VERDICT_UNDECIDED : VERDICT_NO;
}

#endif

verdict
orders_by_search (induction *induced, linear_orders *orders)
{
  verdict found = orders_by_backtracking (induced, orders);
  return found == VERDICT_UNDECIDED ? orders_by_sat (induced, orders) : found;
}
