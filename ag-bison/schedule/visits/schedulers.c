#include "schedule/visits/schedulers.h"

#include "analysis/order.h"
#include "schedule/visits/assign_passes.h"
#include "schedule/visits/kennedy_warren.h"
#include "schedule/visits/sequencer.h"

/* A pass goes over every node, so with more passes than this, visits are
   faster.  Each walk from left to right is allowed one more.  */
enum
{
  MOST_PASSES = 4
};

typedef struct
{
  arena *memory, *scratch;
  const grammar *g;
  const placement *where;
  dependencies *d; /* Of the tree attributes.  */
} problem;

/* What a child must deliver during parsing cannot wait for an inherited
   attribute that comes at a later moment.  */
static void
add_deadlines (const problem *p, int rule_number)
{
  const int *known = p->where->rules[rule_number].known;
  const rule *r = &p->g->rules.at[rule_number];
  const rule_graph *graph = &p->d->rules[rule_number];
  for (int k = 1; k < r->members.count; k++)
    {
      int_vec attributes = p->d->attributes[r->members.at[k].symbol];
      VEC_EACH (input, attributes)
        VEC_EACH (output, attributes)
          if (p->g->attributes.at[*input].is_inherited
              && !p->g->attributes.at[*output].is_inherited
              && known[member_occurrence (p->g, r, k, *output)]
                     < known[member_occurrence (p->g, r, k, *input)])
            relation_add (graph->needs,
                          graph->first[k] + p->d->vertex_of[*input],
                          graph->first[k] + p->d->vertex_of[*output]);
    }
}

static visit_vec
fixed_visits (const problem *p, int symbol_number, const int *visit_of,
              int count)
{
  visit_vec visits = { 0 };
  for (int v = 0; v < count; v++)
    VEC_PUSH (p->memory, visits,
              (visit){ .from = v, .to = v + 1, .is_last = v == count - 1 });
  VEC_EACH (a, p->d->attributes[symbol_number])
    visit_add (p->memory, p->g, &visits.at[visit_of[*a]], *a);
  return visits;
}

/* Plan every visit to every child; return the calls of each pass.  */
static int_vec *
plan_calls (const problem *p, const schedule *result, int rule_number,
            sequencer *s)
{
  const rule *r = &p->g->rules.at[rule_number];
  int_vec *pass_calls = NEW_ARRAY (p->scratch, int_vec, result->passes);
  for (int k = 1; k < r->members.count; k++)
    {
      visit_vec visits = result->visits[r->members.at[k].symbol];
      for (int v = 0; v < visits.count; v++)
        {
          int call = sequencer_plan (s, k, v, &visits.at[v]);
          if (result->passes && member_stays_open (p->where, rule_number, k))
            VEC_PUSH (p->scratch, pass_calls[v], call);
        }
    }
  return pass_calls;
}

/* Whether STEPS pay visit PASS to COUNT children in order, and no other.  */
static bool
is_pass (step_vec steps, int pass, int count)
{
  int last = 0;
  VEC_EACH (s, steps)
    if (s->kind == STEP_VISIT)
      {
        if (s->index != pass || s->member <= last)
          return false;
        last = s->member;
        count--;
      }
  return !count;
}

static bool
sequence_rule (const problem *p, schedule *result, int rule_number)
{
  rule_schedule *steps = &result->rules[rule_number];
  sequencer *s = sequencer_new (p->scratch, p->g, p->where, rule_number);
  const int_vec *pass_calls = plan_calls (p, result, rule_number, s);
  goals_vec moments = parsing_goals (p->scratch, p->g, p->where, rule_number);
  VEC_EACH (wanted, moments)
    if (!sequencer_reach (s, wanted, p->memory, &steps->parsing))
      return false;
  visit_vec own
      = result->visits[p->g->rules.at[rule_number].members.at[0].symbol];
  steps->visits = NEW_ARRAY (p->memory, step_vec, own.count);
  for (int v = 0; v < own.count; v++)
    {
      goals wanted
          = visit_goals (p->scratch, p->g, p->where, rule_number, &own.at[v]);
      if (result->passes)
        wanted.calls = pass_calls[v];
      if (!sequencer_reach (s, &wanted, p->memory, &steps->visits[v])
          || (result->passes
              && !is_pass (steps->visits[v], v, pass_calls[v].count)))
        return false;
    }
  return true;
}

/* The schedule in which each node gets its visits in turn; null if none.  */
static const schedule *
fixed_schedule (const problem *p, const linear_orders *orders, scheduler method,
                int passes)
{
  schedule *result = schedule_new (p->memory, p->g, method);
  result->passes = passes;
  for (int s = 0; s < p->g->symbols.count; s++)
    if (p->where->is_open[s])
      result->visits[s]
          = fixed_visits (p, s, orders->visit_of,
                          passes ? passes : orders_visit_count (orders, s));
  VEC_EACH (number, p->d->useful)
    if (!sequence_rule (p, result, *number))
      return NULL;
  return result;
}

static const schedule *
by_passes (const problem *p, region_policy policy)
{
  int most = MOST_PASSES;
  VEC_EACH (walk, p->g->walks)
    most += p->g->families.at[*walk].kind == FAMILY_CHAIN;
  linear_orders *orders = orders_new (p->scratch, p->d);
  int count = assign_passes (p->d, p->where, policy, orders->visit_of);
  return count && count <= most
             ? fixed_schedule (p, orders, SCHEDULER_AUTO, count)
             : NULL;
}

/* An ordered grammar need not stay so when walks join its attributes, or when
   those on the stack leave them.  So take the orders that make it ordered, and
   add each walk as a last visit.  */
static bool
borrow_class_orders (const problem *p, linear_orders *orders)
{
  const dependencies *all
      = dependencies_of_equations (p->scratch, p->g, KEEP_FIXPOINTS);
  linear_orders *borrowed = orders_new (p->scratch, all);
  if (orders_by_kastens (induce (p->scratch, all, INDUCE_EVERYWHERE), borrowed)
      != VERDICT_YES)
    return false;
  for (int s = 0; s < p->g->symbols.count; s++)
    {
      int count = orders_visit_count (borrowed, s);
      VEC_EACH (a, p->d->attributes[s])
        {
          int walk
              = int_vec_find (&p->g->walks, p->g->attributes.at[*a].family);
          orders->visit_of[*a]
              = walk < 0 ? borrowed->visit_of[*a] : count + walk;
        }
      orders_update (orders, s);
    }
  return orders_misfit (orders, p->d->useful) == NONE;
}

static bool
is_allowed (const grammar *g, scheduler method)
{
  return g->settings.scheduler == SCHEDULER_AUTO
         || g->settings.scheduler == method;
}

/* Return the method that found the ORDERS, or SCHEDULER_AUTO.  */
static scheduler
find_orders (const problem *p, induction *induced, linear_orders *orders)
{
  if (induced->cyclic_rule != NONE)
    return SCHEDULER_AUTO;
  if (is_allowed (p->g, SCHEDULER_KASTENS)
      && (orders_by_kastens (induced, orders) == VERDICT_YES
          || borrow_class_orders (p, orders)))
    return SCHEDULER_KASTENS;
  verdict found = is_allowed (p->g, SCHEDULER_BACKTRACK)
                      ? orders_by_backtracking (induced, orders)
                      : VERDICT_UNDECIDED;
  if (found == VERDICT_YES)
    return SCHEDULER_BACKTRACK;
  if (found == VERDICT_UNDECIDED && is_allowed (p->g, SCHEDULER_SAT)
      && orders_by_sat (induced, orders) == VERDICT_YES)
    return SCHEDULER_SAT;
  return SCHEDULER_AUTO;
}

static const schedule *
by_linear_orders (const problem *p)
{
  induction *induced = induce (p->scratch, p->d, INDUCE_EVERYWHERE);
  linear_orders *orders = orders_new (p->scratch, p->d);
  scheduler method = find_orders (p, induced, orders);
  if (method == SCHEDULER_AUTO)
    return NULL;
  orders_reduce_visits (induced, orders);
  return fixed_schedule (p, orders, method, 0);
}

const schedule *
schedule_visits (arena *memory, const grammar *g, const io_graphs *io,
                 const placement *where)
{
  problem p = { memory, arena_new (), g, where, NULL };
  p.d = dependencies_new (p.scratch, g, where->in_tree, KEEP_FIXPOINTS);
  if (where->has_partial_visits)
    VEC_EACH (number, p.d->useful)
      add_deadlines (&p, *number);
  const schedule *found = NULL;
  if (g->settings.scheduler == SCHEDULER_AUTO)
    {
      found = by_passes (&p, REGIONS_APART);
      if (!found)
        found = by_passes (&p, REGIONS_TOGETHER);
    }
  if (!found && g->settings.scheduler != SCHEDULER_KENNEDY_WARREN)
    found = by_linear_orders (&p);
  if (!found && is_allowed (g, SCHEDULER_KENNEDY_WARREN))
    found = schedule_by_contexts (memory, p.d, io, where);
  arena_free (p.scratch);
  return found;
}
