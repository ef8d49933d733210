/* A depth-first search from the goals, linear in the size of the rule.  Its
   steps are numbered: the statements first, and then the calls.  */

#include "schedule/visits/sequencer.h"

#include <string.h>

#include "analysis/dependencies.h"

bool
member_stays_open (const placement *where, int rule_number, int member_index)
{
  return where->rules[rule_number].closes[member_index] == MOMENT_LATER;
}

bool
occurrence_in_tree (const placement *where, const occurrence *o)
{
  return o->attribute != NONE && where->in_tree[o->attribute];
}

/* The other statements run during parsing, in an order of their own.  */
static bool
is_scheduled (const rule_placement *at, int statement_number)
{
  return at->needs_tree[statement_number]
         || at->runs[statement_number] == MOMENT_LATER;
}

/* The goals of that MOMENT, which are added in their place if they are new.  */
static goals *
goals_at (arena *memory, goals_vec *all, int moment)
{
  VEC_EACH (found, *all)
    if (found->moment == moment)
      return found;
  VEC_PUSH (memory, *all, (goals){ 0 });
  int i = all->count - 1;
  for (; i > 0 && all->at[i - 1].moment > moment; i--)
    all->at[i] = all->at[i - 1];
  all->at[i] = (goals){ .moment = moment };
  return &all->at[i];
}

goals_vec
parsing_goals (arena *memory, const grammar *g, const placement *where,
               int rule_number)
{
  const rule *r = &g->rules.at[rule_number];
  const rule_placement *at = &where->rules[rule_number];
  goals_vec all = { 0 };
  for (int k = 1; k < r->members.count; k++)
    if (where->is_open[r->members.at[k].symbol] && at->closes[k] < MOMENT_LATER)
      {
        goals *then = goals_at (memory, &all, at->closes[k]);
        VEC_PUSH (memory, then->members, k);
      }
  for (int i = 0; i < r->occurrences.count; i++)
    if (occurrence_in_tree (where, &r->occurrences.at[i])
        && r->occurrences.at[i].definition == NONE
        && at->known[i] < MOMENT_LATER)
      {
        goals *then = goals_at (memory, &all, at->known[i]);
        VEC_PUSH (memory, then->occurrences, i);
      }
  for (int i = 0; i < r->statements.count; i++)
    if (at->needs_tree[i] && at->runs[i] < MOMENT_LATER)
      {
        goals *then = goals_at (memory, &all, at->runs[i]);
        VEC_PUSH (memory, then->statements, i);
      }
  return all;
}

static int_vec
member_occurrences (arena *memory, const grammar *g, const rule *r,
                    int member_index, int_vec attributes)
{
  int_vec found = { 0 };
  VEC_EACH (a, attributes)
    VEC_PUSH (memory, found, member_occurrence (g, r, member_index, *a));
  return found;
}

goals
visit_goals (arena *memory, const grammar *g, const placement *where,
             int rule_number, const visit *paid)
{
  const rule *r = &g->rules.at[rule_number];
  goals wanted
      = { .moment = MOMENT_LATER,
          .given = member_occurrences (memory, g, r, 0, paid->inputs),
          .occurrences = member_occurrences (memory, g, r, 0, paid->outputs) };
  if (!paid->is_last)
    return wanted;
  for (int k = 1; k < r->members.count; k++)
    if (member_stays_open (where, rule_number, k))
      VEC_PUSH (memory, wanted.members, k);
  for (int i = 0; i < r->statements.count; i++)
    if (where->rules[rule_number].runs[i] == MOMENT_LATER)
      VEC_PUSH (memory, wanted.statements, i);
  return wanted;
}

/* The producers of values that no step yields.  */
enum
{
  PRODUCER_GIVEN = -1,
  PRODUCER_MISSING = -2
};

typedef enum
{
  PROGRESS_WAITING,
  PROGRESS_STARTED,
  PROGRESS_DONE
} progress;

typedef struct
{
  int member, index;
  int previous;   /* The step that is the call before it, or PRODUCER_GIVEN.  */
  int_vec inputs; /* Occurrences.  */
} call;

struct sequencer
{
  arena *memory;
  const grammar *g;
  const rule *r;
  const rule_placement *at;
  int_vec producers;  /* By occurrence: the step that yields it.  */
  int_vec last_calls; /* By member: a step.  */
  int_vec progress;   /* By step.  */
  VEC (call) calls;
};

sequencer *
sequencer_new (arena *memory, const grammar *g, const placement *where,
               int rule_number)
{
  sequencer *s = NEW (memory, sequencer);
  *s = (sequencer){ .memory = memory,
                    .g = g,
                    .r = &g->rules.at[rule_number],
                    .at = &where->rules[rule_number] };
  VEC_EACH (o, s->r->occurrences)
    {
      int unless_defined
          = occurrence_in_tree (where, o) ? PRODUCER_MISSING : PRODUCER_GIVEN;
      VEC_PUSH (memory, s->producers,
                o->definition == NONE ? unless_defined : o->definition);
    }
  for (int k = 0; k < s->r->members.count; k++)
    VEC_PUSH (memory, s->last_calls, PRODUCER_GIVEN);
  for (int i = 0; i < s->r->statements.count; i++)
    VEC_PUSH (memory, s->progress,
              is_scheduled (s->at, i) ? PROGRESS_WAITING : PROGRESS_DONE);
  return s;
}

static int_vec
copy_ints (arena *memory, int_vec original)
{
  int_vec copy = { NEW_ARRAY (memory, int, original.count), original.count,
                   original.count };
  if (original.count)
    memcpy (copy.at, original.at, (size_t)original.count * sizeof (int));
  return copy;
}

sequencer *
sequencer_copy (const sequencer *s)
{
  sequencer *copy = NEW (s->memory, sequencer);
  *copy = *s;
  copy->producers = copy_ints (s->memory, s->producers);
  copy->last_calls = copy_ints (s->memory, s->last_calls);
  copy->progress = copy_ints (s->memory, s->progress);
  /* The calls so far never change, so share them until the next push.  */
  copy->calls.capacity = copy->calls.count;
  return copy;
}

int
sequencer_plan (sequencer *s, int member_index, int index, const visit *paid)
{
  int step_number = s->progress.count;
  call planned = { member_index, index, s->last_calls.at[member_index],
                   member_occurrences (s->memory, s->g, s->r, member_index,
                                       paid->inputs) };
  if (graft_local (s->r, member_index) != NONE)
    VEC_PUSH (s->memory, planned.inputs, graft_local (s->r, member_index));
  VEC_PUSH (s->memory, s->calls, planned);
  VEC_PUSH (s->memory, s->progress, PROGRESS_WAITING);
  s->last_calls.at[member_index] = step_number;
  VEC_EACH (a, paid->outputs)
    s->producers.at[member_occurrence (s->g, s->r, member_index, *a)]
        = step_number;
  return step_number;
}

/* A step that has been started, and how many of its needs have been seen.  */
typedef struct
{
  int step_number, seen;
} started_step;

typedef struct
{
  sequencer *s;
  int moment;
  arena *memory;
  step_vec *steps;
  VEC (started_step) started;
} search;

/* The call with that step number; null for a statement.  */
static const call *
step_call (const sequencer *s, int step_number)
{
  int number = step_number - s->r->statements.count;
  return number < 0 ? NULL : &s->calls.at[number];
}

static bool
start (search *q, int step_number)
{
  sequencer *s = q->s;
  if (step_number < 0)
    return step_number == PRODUCER_GIVEN;
  if (!step_call (s, step_number) && s->at->runs[step_number] > q->moment)
    return false;
  if (s->progress.at[step_number] != PROGRESS_WAITING)
    return s->progress.at[step_number] == PROGRESS_DONE;
  s->progress.at[step_number] = PROGRESS_STARTED;
  VEC_PUSH (s->memory, q->started, (started_step){ step_number, 0 });
  return true;
}

/* Start the next need of the last step started, or else finish that step.  */
static bool
advance (search *q)
{
  sequencer *s = q->s;
  int step_number = VEC_LAST (q->started).step_number;
  const call *paid = step_call (s, step_number);
  int_vec reads = paid ? paid->inputs : s->r->statements.at[step_number].reads;
  int seen = VEC_LAST (q->started).seen++;
  if (!seen)
    return !paid || start (q, paid->previous);
  if (seen <= reads.count)
    return start (q, s->producers.at[reads.at[seen - 1]]);
  VEC_PUSH (q->memory, *q->steps,
            paid ? (step){ STEP_VISIT, paid->index, paid->member, q->moment }
                 : (step){ STEP_RUN, step_number, NONE, q->moment });
  s->progress.at[step_number] = PROGRESS_DONE;
  q->started.count--;
  return true;
}

/* Finish each of ITEMS: steps, or else indexes of PRODUCERS.  */
static bool
finish_all (search *q, int_vec items, const int *producers)
{
  VEC_EACH (number, items)
    {
      if (!start (q, producers ? producers[*number] : *number))
        return false;
      while (q->started.count)
        if (!advance (q))
          return false;
    }
  return true;
}

bool
sequencer_reach (sequencer *s, const goals *wanted, arena *memory,
                 step_vec *steps)
{
  search q = { s, wanted->moment, memory, steps, { 0 } };
  VEC_EACH (o, wanted->given)
    s->producers.at[*o] = PRODUCER_GIVEN;
  return finish_all (&q, wanted->calls, NULL)
         && finish_all (&q, wanted->members, s->last_calls.at)
         && finish_all (&q, wanted->occurrences, s->producers.at)
         && finish_all (&q, wanted->statements, NULL);
}

schedule *
schedule_new (arena *memory, const grammar *g, scheduler method)
{
  schedule *result = NEW (memory, schedule);
  result->visits = NEW_ARRAY (memory, visit_vec, g->symbols.count);
  result->rules = NEW_ARRAY (memory, rule_schedule, g->rules.count);
  result->method = method;
  return result;
}

void
visit_add (arena *memory, const grammar *g, visit *v, int attribute_number)
{
  if (g->attributes.at[attribute_number].is_inherited)
    VEC_PUSH (memory, v->inputs, attribute_number);
  else
    VEC_PUSH (memory, v->outputs, attribute_number);
}
