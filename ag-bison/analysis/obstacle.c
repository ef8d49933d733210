#include "analysis/obstacle.h"

#include <string.h>

enum
{
  MOST_PATHS = 24,
  /* The work allowed for leaving out rules, in words of closed relations.  */
  SHRINK_BUDGET = 20 * 1000 * 1000,
  ATTEMPT_COST = 10 * 1000
};

/* A path to be found: in RULE, PORT needs NEEDED, as of that many changes.  */
typedef struct
{
  int rule, port, needed;
  int time;
} question;

typedef struct
{
  arena *memory;
  const dependencies *d;
  const induction *induced;
  obstacle *result;
  VEC (question) questions; /* One for each path but the first.  */
} explainer;

static obstacle *
obstacle_new (arena *memory, obstacle_kind kind)
{
  obstacle *made = NEW (memory, obstacle);
  made->kind = kind;
  made->attribute = NONE;
  return made;
}

static void
add_statement_links (arena *memory, const rule *r, int_vec occurrences,
                     rule_path *path)
{
  for (int i = 1; i < occurrences.count; i++)
    VEC_PUSH (memory, path->links,
              (path_link){ LINK_STATEMENT, occurrences.at[i - 1],
                           occurrences.at[i],
                           occurrence_statement (r, occurrences.at[i]), NONE });
}

/* Add the statements through which PORT needs NEEDED.  */
static void
add_statements (arena *memory, const dependencies *d, int port, int needed,
                rule_path *path)
{
  const rule *r = &d->g->rules.at[path->rule];
  add_statement_links (
      memory, r,
      digraph_path (memory, occurrence_graph (memory, d->g, r, d->policy),
                    port_occurrence (d, path->rule, port),
                    port_occurrence (d, path->rule, needed)),
      path);
}

/* The index of the path that will show why VERTEX needs NEEDED, or NONE.  */
static int
ask_why (explainer *e, int symbol_number, int vertex, int needed)
{
  const change *trail = e->induced->trail.at;
  int time = e->induced->trail.count - 1;
  while (trail[time].symbol != symbol_number
         || relation_has (trail[time].before, vertex, needed))
    time--;
  int first = e->d->rules[trail[time].rule].first[trail[time].member];
  question asked = { trail[time].rule, first + vertex, first + needed, time };
  for (int i = 0; i < e->questions.count; i++)
    if (memcmp (&e->questions.at[i], &asked, sizeof asked) == 0)
      return i + 1;
  if (e->questions.count + 1 == MOST_PATHS)
    return NONE;
  VEC_PUSH (e->memory, e->questions, asked);
  return e->questions.count;
}

/* Add the link by which PORT needs NEEDED in the graph of their symbol.  */
static void
add_symbol_link (explainer *e, int port, int needed, rule_path *path)
{
  int k = port_member (e->d, path->rule, port);
  int s = e->d->g->rules.at[path->rule].members.at[k].symbol;
  int first = e->d->rules[path->rule].first[k];
  path_link made = { LINK_ORDER, port_occurrence (e->d, path->rule, needed),
                     port_occurrence (e->d, path->rule, port), NONE, NONE };
  if (relation_has (e->induced->graphs[s], port - first, needed - first))
    {
      made.kind = LINK_INDUCED;
      made.because = ask_why (e, s, port - first, needed - first);
    }
  VEC_PUSH (e->memory, path->links, made);
}

static void
add_path (explainer *e, int rule_number, int_vec ports)
{
  rule_path path = { .rule = rule_number };
  for (int i = 1; i < ports.count; i++)
    if (relation_has (e->d->rules[rule_number].needs, ports.at[i],
                      ports.at[i - 1]))
      add_statements (e->memory, e->d, ports.at[i], ports.at[i - 1], &path);
    else
      add_symbol_link (e, ports.at[i], ports.at[i - 1], &path);
  VEC_PUSH (e->memory, e->result->paths, path);
}

/* An edge is explained by older ones only, so the explanation ends.  */
static void
answer (explainer *e, question asked)
{
  int symbol_count = e->d->g->symbols.count;
  induction then = *e->induced;
  then.graphs = NEW_ARRAY (e->memory, relation, symbol_count);
  memcpy (then.graphs, e->induced->graphs,
          (size_t)symbol_count * sizeof (relation));
  induction_undo (&then, asked.time);
  relation whole = rule_with_graphs (e->d, asked.rule, then.graphs,
                                     induction_first_member (&then));
  add_path (e, asked.rule,
            digraph_path (e->memory, relation_digraph (e->memory, whole),
                          asked.port, asked.needed));
}

/* The cycle that GRAPHS, which include the induced ones, make in that rule.  */
static obstacle *
explain_cycle (arena *memory, const induction *induced, int rule_number,
               const relation *graphs)
{
  explainer e = { .memory = memory,
                  .d = induced->d,
                  .induced = induced,
                  .result = obstacle_new (memory, OBSTACLE_CYCLE) };
  add_path (&e, rule_number,
            rule_cycle (memory, e.d, rule_number, graphs,
                        induction_first_member (induced)));
  for (int i = 0; i < e.questions.count; i++)
    answer (&e, e.questions.at[i]);
  return e.result;
}

obstacle *
obstacle_right_to_left (arena *memory, const dependencies *d, int rule_number,
                        int port, int needed)
{
  obstacle *result = obstacle_new (memory, OBSTACLE_RIGHT_TO_LEFT);
  rule_path path = { .rule = rule_number };
  add_statements (memory, d, port, needed, &path);
  VEC_PUSH (memory, result->paths, path);
  return result;
}

obstacle *
obstacle_induced_cycle (arena *memory, const induction *induced)
{
  const dependencies *d = induced->d;
  rule_path path = { .rule = induced->cyclic_rule };
  if (!d->rules[path.rule].has_own_cycle)
    return explain_cycle (memory, induced, path.rule, induced->graphs);
  const rule *r = &d->g->rules.at[path.rule];
  obstacle *result = obstacle_new (memory, OBSTACLE_CYCLE);
  add_statement_links (
      memory, r,
      digraph_cycle (memory, occurrence_graph (memory, d->g, r, d->policy)),
      &path);
  VEC_PUSH (memory, result->paths, path);
  return result;
}

obstacle *
obstacle_to_kastens (arena *memory, induction *induced)
{
  if (induced->cyclic_rule != NONE)
    return obstacle_induced_cycle (memory, induced);
  linear_orders *orders = orders_new (memory, induced->d);
  orders_by_kastens (induced, orders);
  return explain_cycle (memory, induced,
                        orders_misfit (orders, induced->d->useful),
                        orders->graphs);
}

/* Whether it is proved that no orders suit RULES.  */
static bool
admit_no_orders (const dependencies *d, int_vec rules, long *work)
{
  arena *scratch = arena_new ();
  const dependencies *part = dependencies_within (scratch, d, rules);
  induction *induced = induce (scratch, part, INDUCE_EVERYWHERE);
  linear_orders *orders = orders_new (scratch, part);
  verdict found = orders_by_search (induced, orders);
  *work += induced->work + orders->work + ATTEMPT_COST;
  arena_free (scratch);
  return found == VERDICT_NO;
}

/* Leave out ever shorter runs of rules, as delta debugging does.  */
static int_vec
shrink (arena *memory, const dependencies *d)
{
  int_vec rules = d->useful;
  long work = 0;
  for (int run = rules.count / 2; run; run /= 2)
    for (int first = 0; first < rules.count && work < SHRINK_BUDGET;)
      {
        int_vec rest = { 0 };
        for (int i = 0; i < rules.count; i++)
          if (i < first || i >= first + run)
            VEC_PUSH (memory, rest, rules.at[i]);
        if (admit_no_orders (d, rest, &work))
          rules = rest;
        else
          first += run;
      }
  return rules;
}

obstacle *
obstacle_to_orders (arena *memory, induction *induced)
{
  if (induced->cyclic_rule != NONE)
    return obstacle_induced_cycle (memory, induced);
  int_vec rules = shrink (memory, induced->d);
  const dependencies *part = dependencies_within (memory, induced->d, rules);
  obstacle *result
      = obstacle_to_kastens (memory, induce (memory, part, INDUCE_EVERYWHERE));
  result->kind = OBSTACLE_NO_ORDER;
  result->rules = rules;
  return result;
}
