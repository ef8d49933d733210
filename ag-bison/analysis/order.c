/* Kastens, "Ordered attributed grammars" (1980).  His test closes each rule
   once more after the induction.  */

#include "analysis/order.h"

linear_orders *
orders_new (arena *memory, const dependencies *d)
{
  linear_orders *orders = NEW (memory, linear_orders);
  orders->d = d;
  orders->visit_of = NEW_ARRAY (memory, int, d->g->attributes.count);
  orders->graphs = symbol_graphs_new (memory, d);
  orders->suits = NEW_ARRAY (memory, bool, d->g->rules.count);
  return orders;
}

int
orders_visit_count (const linear_orders *orders, int symbol_number)
{
  int last = 0;
  VEC_EACH (a, orders->d->attributes[symbol_number])
    if (orders->visit_of[*a] > last)
      last = orders->visit_of[*a];
  return last + 1;
}

static bool
comes_after (const linear_orders *orders, int a, int b)
{
  const attribute *all = orders->d->g->attributes.at;
  return all[a].is_inherited != all[b].is_inherited
         && orders->visit_of[a] + all[b].is_inherited > orders->visit_of[b];
}

void
orders_update (linear_orders *orders, int symbol_number)
{
  const dependencies *d = orders->d;
  const int *attributes = d->attributes[symbol_number].at;
  relation graph = orders->graphs[symbol_number];
  relation before = workspace_copy (d->room, graph);
  relation_isolate (graph, 0, graph.size);
  for (int a = 0; a < graph.size; a++)
    for (int b = 0; b < graph.size; b++)
      if (comes_after (orders, attributes[a], attributes[b]))
        relation_add (graph, a, b);
  if (!relation_includes (before, graph))
    VEC_EACH (number, d->rules_with[symbol_number])
      orders->suits[*number] = false;
}

/* Deal to visit NUMBER each attribute of one direction that has no visit yet,
   unless one of the other direction that has none needs it.  Return how many
   are dealt.  */
static int
deal (linear_orders *orders, int symbol_number, relation graph,
      bool is_inherited, int number)
{
  const dependencies *d = orders->d;
  const int *attributes = d->attributes[symbol_number].at;
  bitset *needed = workspace_set (d->room);
  for (int vertex = 0; vertex < graph.size; vertex++)
    if (orders->visit_of[attributes[vertex]] == NONE
        && vertex_is_inherited (d, symbol_number, vertex) != is_inherited)
      bitset_unite (needed, relation_row (graph, vertex), graph.width);
  int count = 0;
  for (int vertex = 0; vertex < graph.size; vertex++)
    if (orders->visit_of[attributes[vertex]] == NONE
        && !bitset_has (needed, vertex)
        && vertex_is_inherited (d, symbol_number, vertex) == is_inherited)
      {
        orders->visit_of[attributes[vertex]] = number;
        count++;
      }
  return count;
}

/* The visits are first numbered from the last.  */
void
orders_partition (linear_orders *orders, int symbol_number, relation graph)
{
  int_vec attributes = orders->d->attributes[symbol_number];
  VEC_EACH (a, attributes)
    orders->visit_of[*a] = NONE;
  int count = 0;
  for (int left = graph.size; left; count++)
    {
      left -= deal (orders, symbol_number, graph, false, count);
      left -= deal (orders, symbol_number, graph, true, count);
    }
  VEC_EACH (a, attributes)
    orders->visit_of[*a] = count - 1 - orders->visit_of[*a];
  orders_update (orders, symbol_number);
}

bool
orders_suit (linear_orders *orders, int rule_number)
{
  if (!orders->suits[rule_number])
    {
      relation whole
          = rule_with_graphs (orders->d, rule_number, orders->graphs, 0);
      orders->work += relation_words (whole);
      orders->suits[rule_number] = relation_close (orders->d->room, whole);
    }
  return orders->suits[rule_number];
}

int
orders_misfit (linear_orders *orders, int_vec rules)
{
  VEC_EACH (number, rules)
    if (!orders_suit (orders, *number))
      return *number;
  return NONE;
}

verdict
orders_by_kastens (induction *induced, linear_orders *orders)
{
  if (induced->cyclic_rule != NONE)
    return VERDICT_NO;
  for (int s = 0; s < orders->d->g->symbols.count; s++)
    orders_partition (orders, s, induced->graphs[s]);
  return verdict_of (orders_misfit (orders, orders->d->useful) == NONE);
}
