/* Starting with none, waits are added by rank.  A group that does not fit is
   halved, so a few bad waits among many cost only a few trials each.  */

#include "schedule/settle_waits.h"

#include <limits.h>

#include "analysis/classes.h"
#include "grammar/waits.h"
#include "schedule/place/statement_traits.h"
#include "schedule/references/late_calls.h"
#include "schedule/stack_or_tree.h"
#include "schedule/visits/assign_passes.h"

enum
{
  LEAST_TRIALS = 48,
  /* Further trials, times the occurrences of the grammar.  */
  TRIAL_BUDGET = 10 * 1000 * 1000,
  /* The last rank has waits in most rules, so it gets only one part in these.
   */
  SHARE_AS_WRITTEN = 8
};

/* Earlier ranks win where not all can hold.  */
typedef enum
{
  RANK_VALUES,
  RANK_READERS,
  RANK_COMMON_OBJECTS,
  RANK_PLACES,
  RANK_PLAUSIBLE,
  RANK_MODEST,   /* Plausible, but not worth a first tree, or late effects.  */
  RANK_RESTARTS, /* Without these, the compiler checks that nothing changes.  */
  RANK_OPTIONAL,
  RANK_AS_WRITTEN, /* Not even worth another pass over the tree.  */
  RANKS
} rank;

/* What a set of waits does to the grammar.  Less is better.  */
typedef struct
{
  int cyclic_values, cyclic_walks; /* Occurrences.  */
  bool is_outside_class;
  int early_reads, tree_attributes;
  bool has_late_walk;
  int passes; /* Only counted for lalr1.cc; INT_MAX if none will do.  */
} outcome;

typedef struct
{
  arena *memory;
  grammar *g;
  const automaton *states;
  outcome best;
  long trials_left;
} search;

bool
has_droppable_waits (const grammar *g)
{
  VEC_EACH (w, g->waits)
    if (!w->is_required)
      return true;
  return false;
}

static rank
rank_of (const grammar *g, const statement_wait *w)
{
  const statement *all = g->rules.at[w->rule].statements.at;
  if (w->kind == WAIT_AS_WRITTEN)
    return RANK_AS_WRITTEN;
  if (w->is_for_late_reads
      || (w->is_optional && w->is_plausible && w->earlier == NONE))
    return RANK_PLAUSIBLE;
  if (w->is_optional && w->is_plausible)
    return w->is_precaution || all[w->earlier].kind == STATEMENT_EFFECT
                   || (!w->is_action && !w->is_suggested
                       && all[w->later].kind == STATEMENT_EFFECT)
               ? RANK_MODEST
               : RANK_PLAUSIBLE;
  if (w->is_optional)
    return RANK_OPTIONAL;
  if (w->kind == WAIT_FOR_COMMON_OBJECT)
    return RANK_COMMON_OBJECTS;
  if (w->kind == WAIT_FOR_EFFECTS)
    return RANK_PLACES;
  if (w->kind == WAIT_TO_RESTART && w->is_precaution)
    return RANK_RESTARTS;
  return w->kind == WAIT_FOR_READ || w->kind == WAIT_TO_FREE
                 || w->kind == WAIT_TO_RESTART
             ? RANK_READERS
             : RANK_VALUES;
}

static void
set_dropped (search *s, const int *numbers, int count, bool is_dropped)
{
  statement_wait *all = s->g->waits.at;
  for (int i = 0; i < count; i++)
    all[numbers[i]].is_dropped = is_dropped;
  for (int i = 0; i < count; i++)
    if (!i || all[numbers[i]].rule != all[numbers[i - 1]].rule)
      {
        int first = numbers[i];
        while (first && all[first - 1].rule == all[first].rule)
          first--;
        apply_waits (s->memory, s->g, all[first].rule, first);
      }
}

/* The occurrences of R on cycles: those of walks, or else all others.  */
static int
count_cyclic_in (const grammar *g, const io_graphs *io, const rule *r,
                 bool of_walks)
{
  int count = 0;
  arena *scratch = arena_new ();
  components parts
      = digraph_components (scratch, io_occurrence_graph (scratch, g, io, r));
  for (int i = 0; i < r->occurrences.count; i++)
    count += parts.on_cycle[i]
             && occurrence_is_walk (g, &r->occurrences.at[i]) == of_walks;
  arena_free (scratch);
  return count;
}

static int
count_cyclic (const grammar *g, const io_graphs *io, bool of_walks)
{
  int count = 0;
  VEC_EACH (r, g->rules)
    count += r->is_useful ? count_cyclic_in (g, io, r, of_walks) : 0;
  return count;
}

static bool
has_more_cycles (const outcome *tried, const outcome *best)
{
  return tried->cyclic_values > best->cyclic_values
         || tried->cyclic_walks > best->cyclic_walks
         || tried->is_outside_class > best->is_outside_class;
}

static grammar
as_by_default (const grammar *chosen)
{
  grammar g = *chosen;
  if (g.settings.evaluator != EVALUATOR_STACK)
    g.settings.evaluator = EVALUATOR_AUTO;
  return g;
}

static int
count_passes (arena *memory, const grammar *g, const placement *where)
{
  const dependencies *d
      = dependencies_new (memory, g, where->in_tree, KEEP_FIXPOINTS);
  int *pass_of = NEW_ARRAY (memory, int, g->attributes.count);
  int count = assign_passes (d, where, REGIONS_APART, pass_of);
  return count ? count : INT_MAX;
}

/* If it has more cycles than BEST, which may be null, the rest is left out.  */
static outcome
try_waits (search *s, const outcome *best)
{
  arena *scratch = arena_new ();
  grammar g = as_by_default (s->g);
  const io_graphs *io = io_graphs_compute (scratch, &g);
  outcome found
      = { count_cyclic (
              &g, has_fixpoint (&g) ? io_graphs_cut (scratch, &g) : io, false),
          .cyclic_walks = count_cyclic (&g, io, true) };
  found.is_outside_class
      = g.settings.required_class < CLASS_ABSOLUTELY_NONCIRCULAR
        && classifier_verdict (classifier_new (scratch, &g, io),
                               g.settings.required_class)
               == VERDICT_NO;
  if (!best || !has_more_cycles (&found, best))
    {
      placed result = place_attributes (scratch, &g, io, s->states);
      found.early_reads = result.failures.count;
      for (int a = 0; a < g.attributes.count; a++)
        {
          found.tree_attributes += result.where->in_tree[a];
          found.has_late_walk
              |= result.where->in_tree[a] && attribute_family (&g, a)->is_walk;
        }
      if (g.settings.is_cxx && found.tree_attributes)
        found.passes = count_passes (scratch, &g, result.where);
    }
  arena_free (scratch);
  s->trials_left--;
  return found;
}

/* A place among the effects never costs a grammar its one pass, so that it is
   the same under ag.evaluator stack.  Nor does a guess about an effect.  */
static bool
is_acceptable (const search *s, const outcome *tried, rank of)
{
  if (has_more_cycles (tried, &s->best)
      || tried->early_reads > s->best.early_reads)
    return false;
  /* Effects would change their order with the actions.  */
  if (of == RANK_MODEST && tried->has_late_walk && !s->best.has_late_walk)
    return false;
  if (of == RANK_AS_WRITTEN && tried->passes > s->best.passes)
    return false;
  bool may_grow = of < RANK_OPTIONAL
                  && s->g->settings.evaluator != EVALUATOR_STACK
                  && ((of != RANK_PLACES && of != RANK_MODEST)
                      || s->best.tree_attributes);
  return may_grow || tried->tree_attributes <= s->best.tree_attributes;
}

static void
keep_those_that_fit (search *s, const int *numbers, int count, rank of)
{
  if (!count)
    return;
  if (s->trials_left <= 0)
    {
      /* What has not been tried must not be dropped in silence.  */
      for (int i = 0; i < count; i++)
        s->g->waits.at[numbers[i]].is_quiet &= of > RANK_PLACES;
      return;
    }
  set_dropped (s, numbers, count, false);
  outcome tried = try_waits (s, &s->best);
  if (is_acceptable (s, &tried, of))
    {
      s->best = tried;
      return;
    }
  set_dropped (s, numbers, count, true);
  if (count == 1)
    return;
  keep_those_that_fit (s, numbers, count / 2, of);
  keep_those_that_fit (s, numbers + count / 2, count - count / 2, of);
}

/* Most waits that cannot hold close a cycle in their own rule, which is much
   cheaper to find than by a trial.  Return the others.  */
static int_vec
without_local_cycles (search *s, int_vec numbers)
{
  if (!numbers.count || has_fixpoint (s->g))
    return numbers;
  arena *scratch = arena_new ();
  const io_graphs *io = io_graphs_compute (scratch, s->g);
  int_vec rest = { 0 };
  long budget = TRIAL_BUDGET;
  VEC_EACH (number, numbers)
    {
      const rule *r = &s->g->rules.at[s->g->waits.at[*number].rule];
      bool closes_cycle = false;
      if ((budget -= (long)r->occurrences.count * r->occurrences.count) > 0)
        {
          int before = count_cyclic_in (s->g, io, r, false)
                       + count_cyclic_in (s->g, io, r, true);
          set_dropped (s, number, 1, false);
          closes_cycle = count_cyclic_in (s->g, io, r, false)
                             + count_cyclic_in (s->g, io, r, true)
                         > before;
          set_dropped (s, number, 1, true);
        }
      if (!closes_cycle)
        VEC_PUSH (s->memory, rest, *number);
    }
  arena_free (scratch);
  return rest;
}

/* By statement: whether it depends on an attribute in the tree, and whether
   one on the stack depends on it.  */
typedef struct
{
  bool *reads_tree, *feeds_stack;
} sides;

static sides
find_sides (arena *memory, const placement *where, const rule *r)
{
  sides found = { NEW_ARRAY (memory, bool, r->statements.count),
                  NEW_ARRAY (memory, bool, r->statements.count) };
  const int *order = statement_components (memory, r).order;
  for (int i = 0; i < r->statements.count; i++)
    VEC_EACH (read, r->statements.at[order[i]].reads)
      {
        const occurrence *o = &r->occurrences.at[*read];
        found.reads_tree[order[i]]
            |= o->definition == NONE
                   ? o->attribute != NONE && where->in_tree[o->attribute]
                   : found.reads_tree[o->definition];
      }
  for (int i = r->statements.count; i--;)
    {
      const statement *s = &r->statements.at[order[i]];
      VEC_EACH (target, s->targets)
        {
          int a = r->occurrences.at[*target].attribute;
          found.feeds_stack[order[i]] |= a != NONE && !where->in_tree[a];
        }
      VEC_EACH (read, s->reads)
        if (r->occurrences.at[*read].definition != NONE)
          found.feeds_stack[r->occurrences.at[*read].definition]
              |= found.feeds_stack[order[i]];
    }
  return found;
}

/* Nor does it take a trial to see that the stack cannot wait for the tree.  */
static int_vec
without_stack_losses (search *s, int_vec numbers)
{
  if (!numbers.count || !s->best.tree_attributes)
    return numbers;
  arena *scratch = arena_new ();
  grammar g = as_by_default (s->g);
  const placement *where
      = place_attributes (scratch, &g, io_graphs_compute (scratch, &g),
                          s->states)
            .where;
  sides *by_rule = NEW_ARRAY (scratch, sides, g.rules.count);
  int_vec rest = { 0 };
  VEC_EACH (number, numbers)
    {
      const statement_wait *w = &g.waits.at[*number];
      sides *its = &by_rule[w->rule];
      if (!its->reads_tree)
        *its = find_sides (scratch, where, &g.rules.at[w->rule]);
      if (!its->reads_tree[w->earlier] || !its->feeds_stack[w->later])
        VEC_PUSH (s->memory, rest, *number);
    }
  arena_free (scratch);
  return rest;
}

/* Messages.  */

/* Braces make one equation of two statements, but hide the locals between.  */
static bool
can_be_braced (const rule *r, span both)
{
  VEC_EACH (s, r->statements)
    if (s->kind == STATEMENT_LOCAL && !s->is_added && s->where.file == both.file
        && both.start <= s->where.start && s->where.start < both.end)
      return false;
  return !span_contains (both, "%attr");
}

static void
offer_braces (diagnostics *log, const rule *r, const statement_wait *w)
{
  const statement *later = &r->statements.at[w->later];
  span one = r->statements.at[w->earlier].where;
  if (w->is_action || later->is_default || one.file != later->where.file)
    return;
  /* In braces with that, the call would run for each read.  */
  if (later->arguments.count && !w->is_for_late_reads)
    {
      say_note (log, w->earlier_use,
                "put braces around the call and the statement that gives %s "
                "its value",
                w->label);
      return;
    }
  span both = one.start < later->where.start ? span_join (one, later->where)
                                             : span_join (later->where, one);
  if (!can_be_braced (r, both))
    return;
  say_note (log, both,
            "braces make these one equation, which runs from top to bottom");
  say_fixit (log, (span){ both.file, both.start, both.start }, "{ ");
  say_fixit (log, (span){ both.file, both.end, both.end }, " }");
}

static void
warn_of_change (diagnostics *log, const rule *r, const statement_wait *w)
{
  say_warning (log, WARNING_OTHER, w->earlier_use,
               w->is_call
                   ? "this call may change %s, but only after the value is used"
                   : "this changes %s, but only after the value is used",
               w->label);
  say_note (
      log, w->later_use,
      w->is_call
          ? "this cannot wait, as the call keeps its place among the effects"
          : "this cannot wait, as it is needed before the change can be "
            "computed");
  if (w->is_call)
    offer_braces (log, r, w);
}

static void
warn_of_common_object (diagnostics *log, const statement_wait *w)
{
  say_warning (log, WARNING_OTHER, w->later_use,
               "this may use %s ahead of an earlier statement, and one of the "
               "two may change it",
               w->label);
  say_note (log, w->earlier_use,
            "this cannot run in time; if their order does not matter, write "
            "it after the other");
}

static void
warn_of_dropped (diagnostics *log, const grammar *g, const statement_wait *w)
{
  const rule *r = &g->rules.at[w->rule];
  switch (w->is_for_late_reads ? WAIT_FOR_GUARD : w->kind)
    {
    case WAIT_FOR_CHANGE:
      warn_of_change (log, r, w);
      break;
    case WAIT_FOR_READ:
      say_warning (log, WARNING_OTHER, w->earlier_use,
                   "this may see %s after a later statement has changed it",
                   w->label);
      say_note (log, w->later_use, "this cannot wait, as it is needed sooner");
      break;
    case WAIT_FOR_GUARD:
      say_warning (log, WARNING_OTHER, w->later_use,
                   "this may use %s before the test that guards it", w->label);
      say_note (log, w->earlier_use, "this cannot run in time");
      if (w->is_for_late_reads)
        offer_braces (log, r, w);
      break;
    case WAIT_TO_UNDO:
      say_warning (
          log, WARNING_OTHER, w->later_use,
          "this may change %s before the symbol that inherits it has used it",
          w->label);
      say_note (log, w->earlier_use,
                "hand this symbol a value of its own, which nothing changes");
      break;
    case WAIT_FOR_COMMON_OBJECT:
      warn_of_common_object (log, w);
      break;
    case WAIT_FOR_OUTSIDE:
      say_warning (log, WARNING_OTHER, w->later_use,
                   "%s may be read before the effect that sets it", w->label);
      say_note (log, w->earlier_use,
                "this cannot run in time; put braces around both, or make it "
                "a local");
      break;
    case WAIT_TO_FREE:
      say_warning (log, WARNING_OTHER, w->earlier_use,
                   "%s may be read after it is freed", w->label);
      say_note (log, w->later_use, "%s",
                w->is_action
                    ? "an action cannot wait for that; free it in an "
                      "effect, in %attr { ... }"
                    : "this cannot wait for that; free it in a later walk");
      break;
    case WAIT_FOR_DEFAULT:
      say_warning (
          log, WARNING_OTHER, w->later_use,
          "the rest of %s is zero, as its default value comes too late",
          w->label);
      say_note (log, w->later_use, "to say so, assign all of it first");
      break;
    case WAIT_TO_RESTART:
      say_warning (log, WARNING_OTHER, w->earlier_use,
                   "an edit or a fixpoint may run this again on the %s that it "
                   "has already changed",
                   w->label);
      say_note (log, w->later_use, "this cannot run again with it");
      break;
    default:
      say_warning (
          log, WARNING_OTHER, w->later_use,
          "this runs before its turn among the effects, as the value that "
          "it changes is needed sooner");
      say_note (log, w->later_use,
                "change the value in a statement of its own");
    }
}

/* Whether a statement that W was to restart with still depends on its
   occurrence.  That may have come only from a wait that is dropped too.  */
static bool
may_restart_alone (arena *memory, const grammar *g, const statement_wait *w)
{
  const rule *r = &g->rules.at[w->rule];
  int_vec reached = { 0 };
  VEC_PUSH (memory, reached, w->earlier);
  VEC_EACH (other, g->waits)
    if (other->rule == w->rule && other->earlier == w->earlier
        && other->kind == WAIT_TO_RESTART)
      int_vec_add (memory, &reached, other->later);
  for (int i = 0; i < reached.count; i++)
    VEC_EACH (read, r->statements.at[reached.at[i]].reads)
      {
        const occurrence *o = &r->occurrences.at[*read];
        if (*read == w->occurrence)
          return true;
        if (o->definition != NONE && !occurrence_is_walk (g, o))
          int_vec_add (memory, &reached, o->definition);
      }
  return false;
}

static void
report_dropped (arena *memory, diagnostics *log, grammar *g)
{
  const statement_wait *told = NULL;
  VEC_EACH (w, g->waits)
    {
      if (!w->is_dropped || is_superseded (g, (int)(w - g->waits.at)))
        continue;
      check_dropped_wait (memory, g, w);
      if (w->kind == WAIT_TO_RESTART && !w->is_quiet)
        w->is_quiet = !may_restart_alone (memory, g, w);
      bool is_told = false;
      for (const statement_wait *other = told;
           other && other->rule == w->rule && !is_told;
           other = other > g->waits.at ? other - 1 : NULL)
        is_told = other->is_dropped && !other->is_quiet
                  && other->earlier == w->earlier
                  && (w->earlier != NONE || other->later == w->later);
      if (w->is_quiet || is_told)
        continue;
      warn_of_dropped (log, g, w);
      told = w;
    }
}

static void
keep_by_rank (search *s)
{
  const grammar *g = s->g;
  int_vec ranked[RANKS] = { 0 };
  for (int i = 0; i < g->waits.count; i++)
    if (!g->waits.at[i].is_required)
      VEC_PUSH (s->memory, ranked[rank_of (g, &g->waits.at[i])], i);
  for (rank of = 0; of < RANKS; of++)
    set_dropped (s, ranked[of].at, ranked[of].count, true);
  s->best = try_waits (s, NULL);
  for (rank of = 0; of < RANKS; of++)
    {
      int_vec hopeful = without_local_cycles (s, ranked[of]);
      if (of == RANK_AS_WRITTEN)
        {
          hopeful = without_stack_losses (s, hopeful);
          s->trials_left = LEAST_TRIALS + s->trials_left / SHARE_AS_WRITTEN;
        }
      keep_those_that_fit (s, hopeful.at, hopeful.count, of);
    }
}

/* A guard that keeps its place among the effects is worth a larger tree, or a
   warning, only where a late read needs what it guards.  */
static void
weigh_guards (grammar *g)
{
  arena *scratch = arena_new ();
  const laziness *l = find_laziness (scratch, g);
  VEC_EACH (w, g->waits)
    {
      w->is_for_late_reads &= w->is_optional && !w->is_required
                              && l->is_needed[w->rule][w->later];
      w->is_quiet &= !w->is_for_late_reads;
    }
  arena_free (scratch);
}

/* Whether W is only there in case a function changes an object of C++.  If it
   is dropped, the compiler checks that none does.  */
static bool
is_checked_doubt (const statement_wait *w)
{
  return w->kind == WAIT_FOR_CHANGE && w->read_only.count && !w->is_suggested;
}

/* No trial sees a cycle through a reference, which a wait would close at run
   time.  That risk is not worth taking for a weak guess.  */
static void
drop_guesses_among_references (search *s)
{
  arena *scratch = arena_new ();
  const laziness *l = find_laziness (scratch, s->g);
  int_vec risky = { 0 };
  VEC_EACH (w, s->g->waits)
    if ((w->is_optional ? w->is_precaution || !w->is_plausible
                              || w->is_for_late_reads || is_checked_doubt (w)
                        : w->kind == WAIT_FOR_COMMON_OBJECT)
        && !w->is_required && !w->is_action && w->occurrence != NONE
        && l->runs_lazily[w->rule][w->later]
        && l->follows_late_read[w->rule][w->occurrence])
      VEC_PUSH (scratch, risky, (int)(w - s->g->waits.at));
  set_dropped (s, risky.at, risky.count, true);
  arena_free (scratch);
}

/* To wait for such a call would be to run it out of turn.  */
static void
drop_waits_for_late_calls (search *s)
{
  arena *scratch = arena_new ();
  const laziness *l = find_laziness (scratch, s->g);
  int_vec lost = { 0 };
  VEC_EACH (w, s->g->waits)
    if (waits_for_late_call (l, w))
      VEC_PUSH (scratch, lost, (int)(w - s->g->waits.at));
  set_dropped (s, lost.at, lost.count, true);
  arena_free (scratch);
}

void
settle_waits (arena *memory, diagnostics *log, grammar *g,
              const automaton *states)
{
  long size = 1;
  VEC_EACH (r, g->rules)
    size += r->occurrences.count;
  search s = { memory, g, states,
               .trials_left = LEAST_TRIALS + TRIAL_BUDGET / size };
  if (g->uses_references)
    weigh_guards (g);
  outcome with_all = try_waits (&s, &s.best);
  if (has_more_cycles (&with_all, &s.best) || with_all.early_reads
      || with_all.tree_attributes)
    keep_by_rank (&s);
  if (g->uses_references)
    {
      drop_guesses_among_references (&s);
      drop_waits_for_late_calls (&s);
    }
  report_dropped (memory, log, g);
}
