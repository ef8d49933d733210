/* Kennedy and Warren, "Automatic generation of efficient evaluators for
   attribute grammars" (1976).  Every rule of a symbol gets a plan for each
   visit that some context pays it, and those plans may call for new visits in
   turn. There can be exponentially many, hence the budget.  */

#include "schedule/visits/kennedy_warren.h"

#include <string.h>

#include "analysis/order.h"
#include "schedule/visits/kennedy_warren_calls.h"

/* The sum, over all rules, of their occurrences times their visits.  */
enum
{
  PLAN_BUDGET = 5 * 1000 * 1000
};

typedef struct
{
  caller from;
  VEC (node_view) nodes; /* By state of the left-hand side.  */
  VEC (step_vec) visits;
} rule_plans;

typedef struct
{
  visit_set all;
  const io_graphs *io;
  schedule *result;
  rule_plans *rules;
} planner;

/* Plan what that rule does during parsing, which leaves it in state 0.  */
static bool
plan_parsing (planner *p, int rule_number)
{
  arena *scratch = p->all.scratch;
  const grammar *g = p->all.g;
  rule_plans *plans = &p->rules[rule_number];
  plans->from = caller_new (&p->all, p->io, rule_number);
  node_view fresh
      = { sequencer_new (scratch, g, p->all.where, rule_number),
          NEW_ARRAY (scratch, int, g->rules.at[rule_number].members.count) };
  VEC_PUSH (scratch, plans->nodes, fresh);
  goals_vec moments = parsing_goals (scratch, g, p->all.where, rule_number);
  VEC_EACH (wanted, moments)
    if (!caller_reach (&p->all, &plans->from, fresh, *wanted,
                       &p->result->rules[rule_number].parsing))
      return false;
  return true;
}

/* Visits are planned in the order in which they were made, so the state that
   PAID starts from has been reached, and a new state is the next in number.  */
static bool
plan_visit (planner *p, int rule_number, visit paid)
{
  arena *scratch = p->all.scratch;
  rule_plans *plans = &p->rules[rule_number];
  int member_count = p->all.g->rules.at[rule_number].members.count;
  node_view before = plans->nodes.at[paid.from];
  node_view node = { sequencer_copy (before.steps),
                     NEW_ARRAY (scratch, int, member_count) };
  memcpy (node.states, before.states, (size_t)member_count * sizeof (int));
  node.states[0] = paid.to;
  if (paid.to == plans->nodes.count)
    VEC_PUSH (scratch, plans->nodes, node);
  VEC_PUSH (p->all.memory, plans->visits, (step_vec){ 0 });
  p->result->rules[rule_number].visits = plans->visits.at;
  return caller_reach (
      &p->all, &plans->from, node,
      visit_goals (scratch, p->all.g, p->all.where, rule_number, &paid),
      &VEC_LAST (plans->visits));
}

static bool
plan_all (planner *p, int_vec useful)
{
  const grammar *g = p->all.g;
  visit_set_start (&p->all);
  VEC_EACH (number, useful)
    if (!plan_parsing (p, *number))
      return false;
  int *planned = NEW_ARRAY (p->all.scratch, int, g->symbols.count);
  long spent = 0;
  for (int i = 0; i < p->all.made.count; i++)
    {
      int s = p->all.made.at[i];
      visit paid = p->result->visits[s].at[planned[s]++];
      VEC_EACH (number, g->symbols.at[s].rules)
        {
          spent += g->rules.at[*number].occurrences.count;
          if (spent > PLAN_BUDGET || !plan_visit (p, *number, paid))
            return false;
        }
    }
  return true;
}

const schedule *
schedule_by_contexts (arena *memory, const dependencies *d, const io_graphs *io,
                      const placement *where)
{
  arena *scratch = arena_new ();
  const linear_orders *orders = orders_for_most_rules (scratch, d);
  schedule *result = schedule_new (memory, d->g, SCHEDULER_KENNEDY_WARREN);
  planner p = { .all = { .memory = memory,
                         .scratch = scratch,
                         .g = d->g,
                         .where = where,
                         .visit_of = orders ? orders->visit_of : NULL,
                         .visits = result->visits },
                .io = io,
                .result = result,
                .rules = NEW_ARRAY (scratch, rule_plans, d->g->rules.count) };
  bool is_planned = orders && plan_all (&p, d->useful);
  arena_free (scratch);
  return is_planned ? result : NULL;
}
