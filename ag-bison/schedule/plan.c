#include "schedule/plan.h"

#include "schedule/early_effects.h"
#include "schedule/getters.h"
#include "schedule/material_checks.h"
#include "schedule/place/late_variants.h"
#include "schedule/place/late_warnings.h"
#include "schedule/place/leave_to_tree.h"
#include "schedule/place/share_with_tree.h"
#include "schedule/stack_or_tree.h"
#include "schedule/storage/unrecorded.h"
#include "schedule/visits/schedulers.h"
#include "schedule/visits/static_part.h"

/* Whether an effect or a walk block stands before a child that has one too.  */
static bool
has_early_block (const rule *r, const occurrence *o, int number)
{
  int defined_by = r->occurrences.at[occurrence_origin (r, number)].definition;
  return o->member && defined_by != NONE
         && r->statements.at[defined_by].kind == STATEMENT_EFFECT;
}

bool
plan_needs_automaton (const grammar *g)
{
  if (g->uses_references)
    return true;
  if (is_observed (&g->settings))
    return true;
  VEC_EACH (r, g->rules)
    {
      for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
        {
          const occurrence *o = &r->occurrences.at[i];
          if (o->attribute != NONE
              && g->attributes.at[o->attribute].is_inherited
              && (!occurrence_is_walk (g, o) || has_early_block (r, o, i)))
            return true;
        }
      VEC_EACH (a, r->actions)
        if (a->position <= r->length && a->reads.count)
          return true;
    }
  return false;
}

static bool
has_tree (const plan *p)
{
  for (int i = 0; i < p->g->symbols.count; i++)
    if (p->where->is_open[i])
      return true;
  return p->where->has_local_cycle;
}

static void
refuse_tree (arena *memory, diagnostics *log, const plan *p)
{
  int errors = diagnostics_errors (log);
  say_tree_needs (memory, log, p->g, p->where);
  if (diagnostics_errors (log) == errors)
    say_error (log, p->g->settings.evaluator_where,
               "%s need a tree, but ag.evaluator is stack",
               p->g->uses_trees ? "trees as values" : "recursive definitions");
}

static void
refuse_settings (diagnostics *log, const settings *asked)
{
#ifndef HAVE_CADICAL
  if (asked->scheduler == SCHEDULER_SAT)
    {
      say_error (log, asked->scheduler_where,
                 "ag.scheduler is sat, but ag-bison was built without CaDiCaL");
      return;
    }
#endif
  if (asked->scheduler != SCHEDULER_AUTO)
    say_error (log, asked->scheduler_where,
               "ag.scheduler is %s, which finds no schedule for this grammar",
               scheduler_names[asked->scheduler]);
  else
    say_error (
        log, asked->evaluator_where,
        "ag.evaluator is visits, but this grammar has no static schedule "
        "of reasonable size");
  say_detail (log,
              "without that setting, any noncircular grammar is evaluated");
}

/* The placement of a rule if first-class nodes get nothing from the parser.  */
static rule_placement
rule_with_whole_trees (arena *memory, const plan *p, int rule_number)
{
  const rule *r = &p->g->rules.at[rule_number];
  const rule_placement *parsed = &p->where->rules[rule_number];
  rule_placement whole = *parsed;
  whole.known = arena_ints (memory, r->occurrences.count, MOMENT_LATER);
  if (p->where->is_first_class[r->members.at[0].symbol])
    {
      whole.runs = arena_ints (memory, r->statements.count, MOMENT_LATER);
      return whole;
    }
  for (int i = 0; i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      bool is_in_frame
          = o->definition == NONE && !is_tree_occurrence (p->where, r, o);
      whole.known[i] = is_in_frame && o->member ? parsed->closes[o->member]
                                                : parsed->known[i];
    }
  return whole;
}

/* A node from yymake gets nothing from the parser, so the schedule must cover
   all statements of first-class symbols.  A parsed node skips those that have
   run.  */
static const placement *
with_whole_trees (arena *memory, const plan *p)
{
  const grammar *g = p->g;
  placement *whole = NEW (memory, placement);
  *whole = *p->where;
  whole->in_tree = NEW_ARRAY (memory, bool, g->attributes.count);
  whole->rules = NEW_ARRAY (memory, rule_placement, g->rules.count);
  for (int a = 0; a < g->attributes.count; a++)
    whole->in_tree[a] = p->where->in_tree[a]
                        || whole->is_first_class[g->attributes.at[a].symbol];
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      whole->rules[i] = rule_with_whole_trees (memory, p, i);
  return whole;
}

bool
plan_is_dynamic (const plan *p)
{
  return evaluator_is_dynamic (p->g->settings.evaluator)
         || p->where->has_provisional;
}

static void
choose_tree (arena *memory, diagnostics *log, plan *p)
{
  const settings *asked = &p->g->settings;
  bool is_dynamic = plan_is_dynamic (p);
  bool has_cycle = p->io->has_cycle || p->where->has_local_cycle;
  if (p->forwards && p->forwards->search_reason)
    {
      p->tree = TREE_NODES;
      return;
    }
  const placement *where
      = p->g->uses_trees ? with_whole_trees (memory, p) : p->where;
  /* Kept trees are updated in the order of the visits, under any evaluator.  */
  if (!has_cycle && (!is_dynamic || p->g->keeps_trees))
    p->visits = schedule_visits (memory, p->g, p->io, where);
  p->tree = p->visits && !p->g->uses_trees ? TREE_TAPE : TREE_NODES;
  if (p->tree == TREE_TAPE)
    p->storage = assign_storage (memory, p->g, p->where, p->visits);
  if (p->visits || is_dynamic)
    return;
  if (asked->evaluator == EVALUATOR_VISITS
      || asked->scheduler != SCHEDULER_AUTO)
    refuse_settings (log, asked);
  else if (!p->where->has_local_cycle && !p->forwards)
    p->visits = schedule_static_part (memory, p->g, p->io, where);
}

/* Take MOVED as the placement, unless it is null, spoils the schedule or makes
   the tape longer than it need be.  */
static void
try_placement (arena *memory, plan *p, const placement *moved,
               const bool *is_unrecorded)
{
  const grammar *g = p->g;
  const schedule *visits
      = moved ? schedule_visits (memory, g, p->io, moved) : NULL;
  if (!visits || (p->visits->passes && visits->passes != p->visits->passes))
    return;
  const rule_storage *storage = assign_storage (memory, g, moved, visits);
  for (int i = 0; i < g->rules.count; i++)
    if (is_unrecorded[i] && storage[i].has_record)
      return;
  p->where = moved;
  p->visits = visits;
  p->storage = storage;
}

/* IS_UNRECORDED, less the rules that run a call for a symbol other than their
   first.  A record for its result costs less than that call does.  */
static const bool *
without_eager_rules (arena *memory, const plan *p, const bool *is_unrecorded)
{
  bool *is_left = NEW_ARRAY (memory, bool, p->g->rules.count);
  for (int i = 0; i < p->g->rules.count; i++)
    {
      const rule *r = &p->g->rules.at[i];
      is_left[i] = is_unrecorded[i];
      for (int k = 0; is_left[i] && k < r->statements.count; k++)
        is_left[i] = p->where->rules[i].needed_at[k] <= 1
                     || r->statements.at[k].body.reach == REACH_NONE;
    }
  return is_left;
}

/* Let the tape hand down what it reads.  */
static void
spare_lookups (arena *memory, plan *p, const automaton *states)
{
  const grammar *g = p->g;
  const placement *first = p->where;
  const bool *is_unrecorded
      = find_unrecorded_rules (memory, g, p->where, p->storage);
  try_placement (memory, p, leave_to_tree (memory, g, p->where, is_unrecorded),
                 is_unrecorded);
  is_unrecorded = without_eager_rules (memory, p, is_unrecorded);
  try_placement (memory, p,
                 share_with_tree (memory, g, p->where, is_unrecorded),
                 is_unrecorded);
  if (p->where != first)
    p->lookups = lookups_narrow (memory, g, first, p->where, states);
}

static bool
rule_has_boxes (const plan *p, const rule *r)
{
  for (int i = 0; i < r->occurrences.count; i++)
    if (occurrence_may_be_class (p->g, r, i))
      return true;
  VEC_EACH (s, r->statements)
    VEC_EACH (named, s->body.pieces)
      if (p->tree != TREE_NONE && value_may_be_class (p->g, named))
        return true;
  return false;
}

static bool
needs_boxes (const plan *p)
{
  const grammar *g = p->g;
  if (!g->settings.has_classes)
    return false;
  VEC_EACH (r, g->rules)
    if (rule_has_boxes (p, r))
      return true;
  VEC_EACH (f, g->families)
    if (!f->is_walk && may_be_class (g, &f->type))
      return true;
  return g->keeps_objects || g->uses_trees;
}

const plan *
make_plan (arena *memory, diagnostics *log, const grammar *g,
           const io_graphs *io, const automaton *states)
{
  int errors = diagnostics_errors (log);
  placed result = place_attributes (memory, g, io, states);
  plan *p = NEW (memory, plan);
  *p = (plan){ g, io, result.where, result.lookups, .tree = TREE_NONE };
  p->states = states;
  if (refuse_late_exposures (memory, log, g, p->where))
    return NULL;
  p->forwards = plan_forwards (memory, g, io, p->where);
  check_material (memory, log, g, io, p->where, p->forwards);
  warn_of_early_effects (memory, log, g, io);
  if (result.failures.count)
    say_early_reads (memory, log, g, p->where, result.failures);
  else if (has_tree (p) && g->settings.evaluator == EVALUATOR_STACK)
    refuse_tree (memory, log, p);
  else if (has_tree (p))
    choose_tree (memory, log, p);
  if (p->tree == TREE_TAPE && g->settings.evaluator == EVALUATOR_AUTO)
    spare_lookups (memory, p, states);
  p->eager = eager_compute (memory, log, g, p->where, p->lookups, states);
  p->has_boxes = needs_boxes (p);
  warn_of_late_statements (memory, log, g, p->where,
                           !p->forwards || !p->forwards->only_moves);
  check_getters (memory, log, g, p->where);
  if (diagnostics_errors (log) == errors)
    refuse_late_variants (log, g, p->where);
  return diagnostics_errors (log) > errors ? NULL : p;
}
