/* Fewer visits.  The least number is hard to find, so this improves one symbol
   at a time, with the orders of the others fixed, until none gains or the
   budget is spent.  */

#include "analysis/order.h"

/* The work allowed, in words of closed relations.  */
enum
{
  REDUCTION_BUDGET = 50 * 1000 * 1000
};

typedef struct
{
  linear_orders *orders;
  int symbol;
  int *best; /* By vertex: its visit in the best order that suits.  */
  int best_count;
} trial;

static void
record_best (trial *t)
{
  int_vec attributes = t->orders->d->attributes[t->symbol];
  for (int vertex = 0; vertex < attributes.count; vertex++)
    t->best[vertex] = t->orders->visit_of[attributes.at[vertex]];
  t->best_count = orders_visit_count (t->orders, t->symbol);
}

/* Set the best order, with visit JOINED, if any, made one with the next.  */
static void
restore_best (const trial *t, int joined)
{
  int_vec attributes = t->orders->d->attributes[t->symbol];
  for (int vertex = 0; vertex < attributes.count; vertex++)
    t->orders->visit_of[attributes.at[vertex]]
        = t->best[vertex] - (joined != NONE && t->best[vertex] > joined);
  orders_update (t->orders, t->symbol);
}

/* Keep the present order if it is better and suits.  */
static void
consider (trial *t)
{
  if (orders_visit_count (t->orders, t->symbol) < t->best_count
      && orders_misfit (t->orders, t->orders->d->rules_with[t->symbol]) == NONE)
    record_best (t);
}

/* Add to GRAPH what the rules, and the orders of other symbols, force on this
   one.  It gets no cycle, as the best order includes all of it.  */
static void
add_forced_edges (arena *memory, const trial *t, relation graph)
{
  const dependencies *d = t->orders->d;
  relation own = t->orders->graphs[t->symbol];
  t->orders->graphs[t->symbol] = graph;
  relation before = relation_new (memory, graph.size);
  do
    {
      relation_paste (before, 0, graph);
      VEC_EACH (number, d->rules_with[t->symbol])
        {
          const rule *r = &d->g->rules.at[*number];
          relation whole = rule_with_graphs (d, *number, t->orders->graphs, 0);
          relation_close (d->room, whole);
          t->orders->work += relation_words (whole);
          for (int k = 0; k < r->members.count; k++)
            if (r->members.at[k].symbol == t->symbol)
              relation_project (whole, d->rules[*number].first[k], graph);
        }
    }
  while (!relation_includes (before, graph));
  t->orders->graphs[t->symbol] = own;
}

/* INDUCED is the symbol's induced graph, and LIMIT the work at which to stop.
   Return whether it lost a visit.  */
static bool
reduce_symbol (arena *memory, linear_orders *orders, int symbol_number,
               relation induced, long limit)
{
  trial t = { orders, symbol_number, NEW_ARRAY (memory, int, induced.size), 0 };
  record_best (&t);
  int count = t.best_count;
  relation forced = relation_copy (memory, induced);
  add_forced_edges (memory, &t, forced);
  orders_partition (orders, symbol_number, forced);
  int least = orders_visit_count (orders, symbol_number);
  consider (&t);
  for (int v = t.best_count - 2;
       v >= 0 && t.best_count > least && orders->work < limit; v--)
    {
      restore_best (&t, v);
      consider (&t);
    }
  restore_best (&t, NONE);
  return t.best_count < count;
}

void
orders_reduce_visits (const induction *induced, linear_orders *orders)
{
  arena *scratch = arena_new ();
  const dependencies *d = orders->d;
  linear_orders *ideal = orders_new (scratch, d);
  for (int s = 0; s < d->g->symbols.count; s++)
    orders_partition (ideal, s, induced->graphs[s]);
  long limit = orders->work + REDUCTION_BUDGET;
  for (bool has_gained = true; has_gained;)
    {
      has_gained = false;
      for (int s = 0; s < d->g->symbols.count && orders->work < limit; s++)
        if (orders_visit_count (orders, s) > orders_visit_count (ideal, s))
          has_gained
              |= reduce_symbol (scratch, orders, s, induced->graphs[s], limit);
    }
  arena_free (scratch);
}
