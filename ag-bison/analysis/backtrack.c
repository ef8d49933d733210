/* Kastens' algorithm, repaired by augmenting dependencies: the AOAG algorithm
   of van Binsbergen, Bransen and Dijkstra (PEPM 2015).

   Where Kastens' orders make a cycle, one of its edges is a mere choice.  The
   search assumes the opposite edge and orders again.  At a dead end it takes
   that back and keeps the edge instead, so it misses no orders.  That is
   exponential at worst, hence the budget.  */

#include "analysis/order.h"

/* The work allowed, in words of closed relations.  */
enum
{
  BACKTRACK_BUDGET = 30 * 1000 * 1000,
  CORRECTION_COST = 1000 /* So that tiny relations count too.  */
};

/* Kastens' order has VERTEX need NEEDED.  */
typedef struct
{
  int symbol, vertex, needed;
  int trail_count; /* Before the choice.  */
  bool is_kept;
} choice;

typedef struct
{
  arena *memory;
  induction *induced;
  linear_orders *orders;
  const bitset **ordered_from; /* By symbol: the graph behind its order.  */
  VEC (choice) choices;

} search;

static search
search_new (arena *memory, induction *induced, linear_orders *orders)
{
  return (search){ .memory = memory,
                   .induced = induced,
                   .orders = orders,
                   .ordered_from = NEW_ARRAY (memory, const bitset *,
                                              orders->d->g->symbols.count) };
}

/* Bring the orders up to date; return a rule that they do not suit, or NONE. */
static int
reorder (search *s)
{
  const dependencies *d = s->orders->d;
  for (int i = 0; i < d->g->symbols.count; i++)
    if (s->ordered_from[i] != s->induced->graphs[i].bits)
      {
        s->ordered_from[i] = s->induced->graphs[i].bits;
        orders_partition (s->orders, i, s->induced->graphs[i]);
      }
  VEC_EACH (number, d->useful)
    if (!s->induced->is_ignored[*number] && !orders_suit (s->orders, *number))
      return *number;
  return NONE;
}

/* An edge of a short cycle in that rule which is not induced.  There is one, as
   the induced edges make no cycle.  */
static choice
choose_edge (const search *s, int rule_number)
{
  const dependencies *d = s->orders->d;
  int_vec cycle = rule_cycle (s->memory, d, rule_number, s->orders->graphs, 0);
  relation forced = rule_with_graphs (d, rule_number, s->induced->graphs, 0);
  int i = 0;
  while (relation_has (forced, cycle.at[i + 1], cycle.at[i]))
    i++;
  int k = port_member (d, rule_number, cycle.at[i]);
  int first = d->rules[rule_number].first[k];
  return (choice){ .symbol = d->g->rules.at[rule_number].members.at[k].symbol,
                   .vertex = cycle.at[i + 1] - first,
                   .needed = cycle.at[i] - first,
                   .trail_count = s->induced->trail.count };
}

/* Go back to the last choice that can still be made the other way.  */
static bool
retreat (search *s)
{

  for (; s->choices.count; s->choices.count--)
    {
      choice *last = &VEC_LAST (s->choices);
      if (last->is_kept)
        continue;
      last->is_kept = true;
      induction_undo (s->induced, last->trail_count);
      if (induction_assume (s->induced, last->symbol, last->vertex,
                            last->needed))
        return true;
    }
  return false;
}

static verdict
correct_orders (search *s)
{
  for (long spent = 0; spent < BACKTRACK_BUDGET;)
    {
      long before = s->induced->work + s->orders->work;
      int misfit = reorder (s);
      if (misfit == NONE)
        return VERDICT_YES;
      choice made = choose_edge (s, misfit);
      VEC_PUSH (s->memory, s->choices, made);
      if (!induction_assume (s->induced, made.symbol, made.needed, made.vertex)
          && !retreat (s))
        return VERDICT_NO;
      spent += s->induced->work + s->orders->work - before + CORRECTION_COST;
    }
  return VERDICT_UNDECIDED;
}

verdict
orders_by_backtracking (induction *induced, linear_orders *orders)
{
  if (induced->cyclic_rule != NONE)
    return VERDICT_NO;
  search s = search_new (arena_new (), induced, orders);
  int trail_count = induced->trail.count;
  verdict found = correct_orders (&s);
  induction_undo (induced, trail_count);
  arena_free (s.memory);
  return found;
}

/* The same search, but at a dead end it gives up the rule, not a choice; and
   past its budget, all rules that are left.  */
const linear_orders *
orders_for_most_rules (arena *memory, const dependencies *d)
{
  induction *induced = induce_where_possible (memory, d);
  if (induced->cyclic_rule != NONE)
    return NULL;
  search s = search_new (memory, induced, orders_new (memory, d));
  long limit = induced->work + BACKTRACK_BUDGET;
  for (int misfit; (misfit = reorder (&s)) != NONE
                   && induced->work + s.orders->work < limit;)
    {
      choice made = choose_edge (&s, misfit);
      if (induction_assume (induced, made.symbol, made.needed, made.vertex))
        continue;
      induction_undo (induced, made.trail_count);
      if (induction_assume (induced, made.symbol, made.vertex, made.needed))
        continue;
      induction_undo (induced, made.trail_count);
      induced->is_ignored[misfit] = true;
    }
  return s.orders;
}
