#include "schedule/lookup/eager.h"

#include <string.h>

#include "schedule/lookup/eager_search.h"
#include "support/intern.h"

/* Code that runs during parsing, and might notice an eager statement.  */
typedef struct
{
  reach far;
  span where;
} observer;

typedef struct
{
  arena *memory, *scratch;
  diagnostics *log;
  const grammar *g;
  const placement *where;
  const lookups *found;
  const eager_search *all;
  observer
      *in_symbol; /* By symbol: the one in its rules that reaches furthest.  */
  bool *is_told;  /* By early statement.  */
} planner;

static void
keep_furthest (observer *known, observer other)
{
  if (other.far > known->far)
    *known = other;
}

/* By symbol: the statement that reaches furthest among those that its subtrees
   leave for later.  It runs in the rule that closes the subtree.  */
static observer *
find_deferred (const planner *p)
{
  const grammar *g = p->g;
  observer *deferred = NEW_ARRAY (p->scratch, observer, g->symbols.count);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      for (int k = 0; r->is_useful && k < r->statements.count; k++)
        {
          const statement *s = &r->statements.at[k];
          observer *known = p->where->rules[i].runs[k] == MOMENT_LATER
                                ? deferred
                                : p->in_symbol;
          keep_furthest (&known[r->members.at[0].symbol],
                         (observer){ s->body.reach, s->where });
        }
    }
  for (bool grew = true; grew;)
    {
      grew = false;
      for (int i = g->rules.count; i-- > 0;)
        for (int k = 1;
             g->rules.at[i].is_useful && k < g->rules.at[i].members.count; k++)
          {
            const member *members = g->rules.at[i].members.at;
            if (p->where->rules[i].closes[k] == MOMENT_LATER
                && deferred[members[k].symbol].far
                       > deferred[members[0].symbol].far)
              {
                deferred[members[0].symbol] = deferred[members[k].symbol];
                grew = true;
              }
          }
    }
  return deferred;
}

/* Return, by symbol, whether its rules may need a search.  A lookup needs one,
   as it may run an inner eager statement.  */
static const bool *
find_observers (planner *p)
{
  const grammar *g = p->g;
  bool *has_code = NEW_ARRAY (p->scratch, bool, g->symbols.count);
  const observer *deferred = find_deferred (p);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      if (!r->is_useful)
        continue;
      int left = r->members.at[0].symbol;
      VEC_EACH (a, r->actions)
        keep_furthest (&p->in_symbol[left],
                       (observer){ a->body.reach, a->where });
      for (int k = 1; k < r->members.count; k++)
        if (p->where->rules[i].closes[k] != MOMENT_LATER)
          keep_furthest (&p->in_symbol[left],
                         deferred[r->members.at[k].symbol]);
      has_code[left] |= p->in_symbol[left].far != REACH_NONE;
    }
  for (int a = 0; a < g->attributes.count; a++)
    has_code[g->attributes.at[a].symbol] |= p->found->is_routed[a];
  return has_code;
}

/* Warnings.  */

static observer
early_observer (const planner *p, int early_number)
{
  return (observer){ p->all->reach_of[early_number],
                     early_text (p->g, p->found, early_number)->where };
}

static void
warn (const planner *p, const stop *at, int early_number, observer inside)
{
  observer late = early_observer (p, early_number);
  bool shows = late.far >= REACH_READS && inside.far >= REACH_READS
               && (late.far == REACH_CHANGES || inside.far == REACH_CHANGES);
  if (!shows || p->is_told[early_number])
    return;
  p->is_told[early_number] = true;
  const rule *r = &p->g->rules.at[p->found->early.at[early_number].rule];
  say_warning (
      p->log, WARNING_OTHER, late.where,
      "this may run after code inside the symbol that inherits its value");
  say_note (
      p->log, inside.where,
      "this runs while the parser cannot tell yet whether state %d leads to %s",
      at->state, rule_label (p->scratch, p->g, r));
  say_detail (p->log, "give the rules that start alike one equation, or tell "
                      "them apart sooner");
}

/* Carry each observer down the stack, to the unsure statements that should have
   run before it.  */
static void
warn_of_late_eager (const planner *p)
{
  const eager_search *all = p->all;
  observer *of_set = NEW_ARRAY (p->scratch, observer, all->sets);
  observer *above = NEW_ARRAY (p->scratch, observer, all->stops.count);
  int_vec pending = { 0 };
  for (int i = 0; i < p->g->symbols.count; i++)
    if (all->set_of[i] != NONE)
      of_set[all->set_of[i]] = p->in_symbol[i];
  for (int i = 0; i < all->stops.count; i++)
    {
      above[i] = of_set[all->stops.at[i].set];
      VEC_PUSH (p->scratch, pending, i);
    }
  for (int i = 0; i < pending.count; i++)
    {
      const stop *at = &all->stops.at[pending.at[i]];
      observer passed = above[pending.at[i]];
      VEC_EACH (e, at->certain)
        keep_furthest (&passed, early_observer (p, *e));
      VEC_EACH (lower, at->below)
        if (passed.far > above[*lower].far)
          {
            above[*lower] = passed;
            VEC_PUSH (p->scratch, pending, *lower);
          }
    }
  for (int i = 0; i < all->stops.count; i++)
    {
      const stop *at = &all->stops.at[i];
      if (at->inner != NONE)
        keep_furthest (&above[i], early_observer (p, at->inner));
      VEC_EACH (e, at->unsure)
        warn (p, at, *e, above[i]);
    }
}

/* Tables.  */

/* How deep the stack is whenever it ends in that state; NONE if it may vary. */
static int
fixed_depth (const automaton *states, int state_number)
{
  int depth = 0;
  for (; state_number; depth++)
    {
      const int_vec *below = &states->states.at[state_number].predecessors;
      if (below->count != 1)
        return NONE;
      state_number = below->at[0];
    }
  return depth;
}

/* The stop at which all searches end, with nothing to do before; or null.  */
static const stop *
find_sole_stop (const eager_search *all)
{
  const stop *sole = NULL;
  VEC_EACH (at, all->stops)
    {
      if (at->onward != NONE && !at->certain.count)
        continue;
      if (at->onward != NONE
          || (sole
              && (at->state != sole->state
                  || !int_vec_equal (&at->certain, &sole->certain))))
        return NULL;
      sole = at;
    }
  return sole;
}

/* The number of the list of statements that run AT that stop.  */
static int
number_list (const planner *p, interner *known, const stop *at,
             eager_plan *result)
{
  int_vec list = { 0 };
  int number = interner_add (known, at->certain.at,
                             (size_t)at->certain.count * sizeof (int));
  if (number < result->lists.count)
    return number;
  VEC_EACH (e, at->certain)
    VEC_PUSH (p->memory, list, *e);
  VEC_PUSH (p->memory, result->lists, list);
  return number;
}

/* Each set of candidates is a query.  But often the only eager statements are
   those of the start rule.  Then every search can start where they are.  */
static void
make_tables (const planner *p, const automaton *states, eager_plan *result)
{
  const eager_search *all = p->all;
  const stop *sole = find_sole_stop (all);
  query *queries = NEW_ARRAY (p->scratch, query, all->sets);
  interner *known = interner_new (p->scratch);
  result->sole_depth = sole ? fixed_depth (states, sole->state) : NONE;
  VEC_EACH (at, all->stops)
    if (result->sole_depth == NONE || at == sole)
      VEC_PUSH (p->scratch, queries[at->set],
                (query_case){ at->state, number_list (p, known, at, result),
                              at->onward });
  result->tables
      = share_tables (p->memory, queries, all->sets, NULL, p->found->states);
  for (int i = 0; i < p->g->symbols.count; i++)
    if (all->set_of[i] != NONE)
      result->table_of[i] = result->tables.table_of[all->set_of[i]];
}

const eager_plan *
eager_compute (arena *memory, diagnostics *log, const grammar *g,
               const placement *where, const lookups *found,
               const automaton *states)
{
  eager_plan *result = NEW (memory, eager_plan);
  result->table_of = arena_ints (memory, g->symbols.count, NONE);
  result->sole_depth = NONE;
  result->always_searches = NEW_ARRAY (memory, bool, g->symbols.count);
  result->has_eager = NEW_ARRAY (memory, bool, g->rules.count);
  if (!states || !found->early.count)
    return result;
  planner p = { memory, arena_new (), log, g, where, found, .all = NULL };
  p.in_symbol = NEW_ARRAY (p.scratch, observer, g->symbols.count);
  p.is_told = NEW_ARRAY (p.scratch, bool, found->early.count);
  p.all
      = eager_search_compute (p.scratch, g, found, states, find_observers (&p));
  if (p.all && p.all->stops.count)
    {
      warn_of_late_eager (&p);
      make_tables (&p, states, result);
      memcpy (result->always_searches, p.all->inherits_eager,
              (size_t)g->symbols.count * sizeof (bool));
      memcpy (result->has_eager, p.all->has_eager,
              (size_t)g->rules.count * sizeof (bool));
    }
  arena_free (p.scratch);
  return result;
}
