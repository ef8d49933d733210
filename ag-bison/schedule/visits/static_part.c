/* A static schedule for what the cycles of the IO graphs do not touch.  It is
   the schedule of a placement from which all the rest is left out.  */

#include "schedule/visits/static_part.h"

#include "analysis/worklist.h"
#include "schedule/visits/schedulers.h"

/* The search for what is dynamic.  A rule is looked at again whenever an
   attribute of one of its members turns out to be.  */
typedef struct
{
  arena *memory;
  const grammar *g;
  const io_graphs *io;
  const placement *where;
  bool *is_dynamic; /* By attribute.  */
  bool **is_left;   /* By rule and statement: left out.  */
  worklist pending;
  bool has_dynamic_graft;
} search;

static void
mark_dynamic (search *s, int a)
{
  if (a == NONE || !s->where->in_tree[a] || s->is_dynamic[a])
    return;
  s->is_dynamic[a] = true;
  const symbol *owner = &s->g->symbols.at[s->g->attributes.at[a].symbol];
  worklist_add_all (&s->pending, owner->rules);
  worklist_add_all (&s->pending, owner->users);
}

static bool
is_dynamic (const search *s, int rule_number, int occurrence_number)
{
  const occurrence *o
      = &s->g->rules.at[rule_number].occurrences.at[occurrence_number];
  return (o->attribute != NONE && s->is_dynamic[o->attribute])
         || (o->definition != NONE && s->is_left[rule_number][o->definition]);
}

static void
leave_out (search *s, int rule_number, int statement_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  if (s->is_left[rule_number][statement_number])
    return;
  s->is_left[rule_number][statement_number] = true;
  worklist_add (&s->pending, rule_number);
  VEC_EACH (target, r->statements.at[statement_number].targets)
    mark_dynamic (s, r->occurrences.at[*target].attribute);
}

static void
search_rule (search *s, int rule_number)
{
  arena *scratch = arena_new ();
  const rule *r = &s->g->rules.at[rule_number];
  digraph graph = io_occurrence_graph (scratch, s->g, s->io, r);
  components parts = digraph_components (scratch, graph);
  for (int i = 0; i < graph.size; i++)
    {
      int o = parts.order[i];
      bool is_touched = parts.on_cycle[o] || is_dynamic (s, rule_number, o);
      VEC_EACH (needed, graph.needs[o])
        is_touched |= is_dynamic (s, rule_number, *needed);
      if (is_touched && r->occurrences.at[o].definition != NONE)
        leave_out (s, rule_number, r->occurrences.at[o].definition);
      else if (is_touched)
        mark_dynamic (s, r->occurrences.at[o].attribute);
    }
  /* No visit can be paid to a graft that is not there yet.  */
  VEC_EACH (m, r->members)
    if (m->graft != NONE && s->is_left[rule_number][m->graft])
      s->has_dynamic_graft = true;
  arena_free (scratch);
}

/* A statement that is left out is marked as early, which schedulers ignore.  */
static rule_placement
static_rule (const search *s, int rule_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  const rule_placement *whole = &s->where->rules[rule_number];
  rule_placement part = *whole;
  part.runs = arena_ints (s->memory, r->statements.count, MOMENT_EARLY);
  part.needs_tree = NEW_ARRAY (s->memory, bool, r->statements.count);
  for (int i = 0; i < r->statements.count; i++)
    if (!s->is_left[rule_number][i])
      {
        part.runs[i] = whole->runs[i];
        part.needs_tree[i] = whole->needs_tree[i];
      }
  return part;
}

static placement
static_placement (const search *s)
{
  placement part = *s->where;
  part.in_tree = NEW_ARRAY (s->memory, bool, s->g->attributes.count);
  part.rules = NEW_ARRAY (s->memory, rule_placement, s->g->rules.count);
  for (int a = 0; a < s->g->attributes.count; a++)
    part.in_tree[a] = s->where->in_tree[a] && !s->is_dynamic[a];
  for (int i = 0; i < s->g->rules.count; i++)
    if (s->g->rules.at[i].is_useful)
      part.rules[i] = static_rule (s, i);
  return part;
}

const schedule *
schedule_static_part (arena *memory, const grammar *g, const io_graphs *io,
                      const placement *where)
{
  arena *scratch = arena_new ();
  search s = { .memory = scratch,
               .g = g,
               .io = io,
               .where = where,
               .is_dynamic = NEW_ARRAY (memory, bool, g->attributes.count),
               .is_left = NEW_ARRAY (scratch, bool *, g->rules.count),
               .pending = worklist_new (scratch, g->rules.count) };
  for (int i = 0; i < g->rules.count; i++)
    s.is_left[i] = NEW_ARRAY (scratch, bool, g->rules.at[i].statements.count);
  VEC_EACH (owner, g->symbols)
    worklist_add_all (&s.pending, owner->rules);
  while (s.pending.count)
    search_rule (&s, worklist_take (&s.pending));
  placement part = static_placement (&s);
  const schedule *found
      = s.has_dynamic_graft ? NULL : schedule_visits (memory, g, io, &part);
  arena_free (scratch);
  if (!found)
    return NULL;
  schedule *result = NEW (memory, schedule);
  *result = *found;
  result->is_dynamic = s.is_dynamic;
  return result;
}
