/* Deadlines spread backwards, from the actions and the stack attributes.  */

#include "schedule/place/choose_moments.h"

typedef struct
{
  arena *memory, *scratch;
  rule_question asked;
  const rule *r;
  earliest_times whole;
  int *deadline;     /* By node: a position, or a moment.  */
  bool *is_required; /* By node: a stack attribute needs it.  */
} chooser;

/* NODE and all that it needs.  */
static int_vec
needed_nodes (chooser *c, const earliest_times *t, int node, bool *is_seen)
{
  int_vec found = { 0 };
  if (!is_seen[node])
    VEC_PUSH (c->scratch, found, node);
  is_seen[node] = true;
  for (int i = 0; i < found.count; i++)
    VEC_EACH (needed, t->graph.needs[found.at[i]])
      if (!is_seen[*needed])
        {
          is_seen[*needed] = true;
          VEC_PUSH (c->scratch, found, *needed);
        }
  return found;
}

static bool *
new_marks (const chooser *c)
{
  return NEW_ARRAY (c->scratch, bool, c->whole.graph.size);
}

static void
set_deadline (chooser *c, const earliest_times *t, int node, int moment,
              bool *is_seen)
{
  int_vec nodes = needed_nodes (c, t, node, is_seen);
  VEC_EACH (n, nodes)
    if (moment < c->deadline[*n])
      c->deadline[*n] = moment;
}

static void
serve_stack_attributes (chooser *c)
{
  bool *is_seen = new_marks (c);
  for (int i = 0; i < c->r->occurrences.count; i++)
    {
      const occurrence *o = &c->r->occurrences.at[i];
      if (o->definition == NONE || o->attribute == NONE
          || is_tree_occurrence (c->asked.where, c->r, o))
        continue;
      needed_nodes (c, &c->whole, i, c->is_required);
      if (o->member)
        set_deadline (c, &c->whole, i, o->member, is_seen);
    }
}

static bool
is_first_class_rule (const chooser *c)
{
  return c->asked.where->is_first_class[c->r->members.at[0].symbol];
}

static early_read
describe_failure (chooser *c, const earliest_times *t, int action_number,
                  int read)
{
  early_read failure
      = { c->asked.rule, action_number, read,
          earliest_explain (c->memory, t, read), .obstacles = { 0 } };
  int_vec nodes = needed_nodes (c, t, read, new_marks (c));
  VEC_EACH (n, nodes)
    if (*n < c->r->occurrences.count && t->time[*n] == MOMENT_LATER
        && !c->r->occurrences.at[*n].member
        && c->r->occurrences.at[*n].definition == NONE)
      VEC_PUSH (c->memory, failure.obstacles,
                c->r->occurrences.at[*n].attribute);
  return failure;
}

/* If a child is only partly evaluated, give it all that it can have by then, so
   that it may keep to one order of visits.  */
static void
supply_children (chooser *c, const earliest_times *t, int moment, int limit)
{
  bool *is_seen = new_marks (c);
  for (int i = 0; i < c->r->occurrences.count; i++)
    {
      const occurrence *o = &c->r->occurrences.at[i];
      if (o->member > 0 && o->member <= c->r->length && o->member < moment
          && o->definition != NONE && t->time[i] <= limit)
        set_deadline (c, t, i, moment, is_seen);
    }
}

static void
serve_action (chooser *c, int number, early_read_vec *failures)
{
  const action *a = &c->r->actions.at[number];
  bool is_final = a->position > c->r->length;
  int moment = is_final ? MOMENT_REDUCE : a->position;
  int limit = is_final ? MOMENT_REDUCE : a->position - 1;
  if (!a->reads.count)
    return;
  earliest_times whole = is_final ? c->whole
                                  : earliest_compute (c->scratch, c->asked,
                                                      moment, CHILDREN_WHOLE);
  earliest_times partly
      = earliest_compute (c->scratch, c->asked, moment, CHILDREN_PARTLY);
  VEC_EACH (read, a->reads)
    {
      const earliest_times *t = whole.time[*read] <= limit ? &whole : &partly;
      /* A first-class node cannot be evaluated before its reduction.  */
      bool has_node = is_final || !is_first_class_rule (c);
      if ((has_node ? t : &c->whole)->time[*read] <= limit)
        {
          set_deadline (c, t, *read, moment, new_marks (c));
          if (t == &partly && !is_first_class_rule (c))
            supply_children (c, t, moment, limit);
          continue;
        }
      early_read failure = describe_failure (c, t, number, *read);
      if (t->time[*read] <= limit)
        failure.why
            = (reason){ REASON_TREES, c->asked.rule, .statement = NONE };
      VEC_PUSH (c->memory, *failures, failure);
    }
}

/* Running it later costs no room in the record.  */
static bool
can_wait_for_free (const chooser *c, int node)
{
  const statement *s = &c->r->statements.at[node - c->r->occurrences.count];
  VEC_EACH (target, s->targets)
    {
      if (c->r->occurrences.at[*target].member != 0)
        return false;
      VEC_EACH (other, c->r->statements)
        if (int_vec_find (&other->reads, *target) >= 0)
          return false;
    }
  return statement_is_literal (s);
}

static int
choose (const chooser *c, int node, bool is_lazy)
{
  if (is_first_class_rule (c) && c->deadline[node] <= c->r->length)
    return c->deadline[node];
  if (is_first_class_rule (c))
    return c->is_required[node] ? MOMENT_REDUCE : MOMENT_LATER;
  int soonest = c->whole.time[node] < MOMENT_REDUCE ? MOMENT_REDUCE
                                                    : c->whole.time[node];
  if (c->asked.where->is_open[c->r->members.at[0].symbol]
      && !c->is_required[node]
      && (is_lazy
          || (node < closing_node (c->r, 0) && can_wait_for_free (c, node))))
    soonest = MOMENT_LATER;
  return c->deadline[node] < soonest ? c->deadline[node] : soonest;
}

/* Under demand, an equation of a rule that closes a child joins the tree at
   that moment, so that it too runs only if it is needed.  */
static bool
waits_for_demand (const chooser *c, int statement_number)
{
  const grammar *g = c->asked.g;
  statement_kind kind = c->r->statements.at[statement_number].kind;
  if (g->settings.evaluator != EVALUATOR_DEMAND || g->keeps_trees
      || is_first_class_rule (c)
      || (kind != STATEMENT_EQUATION && kind != STATEMENT_LOCAL))
    return false;
  int moment = choose (c, statement_node (c->r, statement_number), true);
  for (int k = 1; moment >= MOMENT_REDUCE && k < c->r->members.count; k++)
    if (c->asked.where->is_open[c->r->members.at[k].symbol]
        && choose (c, closing_node (c->r, k), true) == moment)
      return true;
  return false;
}

static bool *
find_tree_users (chooser *c)
{
  const rule *r = c->r;
  bool *needs_tree = NEW_ARRAY (c->memory, bool, r->statements.count);
  digraph readers = digraph_new (c->scratch, r->statements.count);
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *s = &r->statements.at[i];
      needs_tree[i] = c->asked.on_cycle[i] || s->kind == STATEMENT_GRAFT
                      || code_mentions_tree (&s->body, NONE)
                      || waits_for_demand (c, i);
      VEC_EACH (read, s->reads)
        {
          const occurrence *o = &r->occurrences.at[*read];
          if (o->definition != NONE)
            digraph_add (c->scratch, readers, o->definition, i);
          else
            needs_tree[i]
                |= o->member && is_tree_occurrence (c->asked.where, r, o);
        }
    }
  digraph_spread (c->scratch, readers, needs_tree);
  return needs_tree;
}

static int
moment_known (const chooser *c, const rule_placement *at, int number)
{
  const occurrence *o = &c->r->occurrences.at[number];
  const action *last = rule_final_action (c->r);
  if (o->definition == NONE && !is_tree_occurrence (c->asked.where, c->r, o))
    return MOMENT_EARLY;
  if (o->definition != NONE && at->runs[o->definition] != MOMENT_LATER)
    return at->runs[o->definition];
  if (is_first_class_rule (c) && last
      && int_vec_find (&last->reads, number) >= 0)
    return MOMENT_REDUCE;
  if (is_first_class_rule (c) || o->definition != NONE || !o->member)
    return MOMENT_LATER;
  return c->deadline[number] < at->closes[o->member] ? c->deadline[number]
                                                     : at->closes[o->member];
}

rule_placement
choose_moments (arena *memory, rule_question asked, bool is_lazy,
                early_read_vec *failures)
{
  const rule *r = &asked.g->rules.at[asked.rule];
  chooser c = { memory, arena_new (), asked, r, .deadline = NULL };
  c.whole = earliest_compute (c.scratch, asked, MOMENT_REDUCE, CHILDREN_WHOLE);
  c.deadline = arena_ints (c.scratch, c.whole.graph.size, MOMENT_LATER);
  c.is_required = new_marks (&c);
  serve_stack_attributes (&c);
  for (int i = 0; i < r->actions.count; i++)
    serve_action (&c, i, failures);

  rule_placement at
      = { .runs = arena_ints (memory, r->statements.count, MOMENT_EARLY),
          .needs_tree = find_tree_users (&c),
          .known = arena_ints (memory, r->occurrences.count, MOMENT_EARLY),
          .closes = arena_ints (memory, r->members.count, MOMENT_EARLY),
          .needed_at = arena_ints (memory, r->statements.count, NONE) };
  for (int i = 0; i < r->statements.count; i++)
    {
      int moment = choose (&c, statement_node (r, i), is_lazy);
      bool is_early = moment <= r->length && !at.needs_tree[i];
      *(is_early ? &at.needed_at[i] : &at.runs[i]) = moment;
    }
  for (int k = 1; k < r->members.count; k++)
    if (asked.where->is_open[r->members.at[k].symbol])
      at.closes[k] = choose (&c, closing_node (r, k), is_lazy);
  for (int i = 0; i < r->occurrences.count; i++)
    at.known[i] = moment_known (&c, &at, i);
  arena_free (c.scratch);
  return at;
}
