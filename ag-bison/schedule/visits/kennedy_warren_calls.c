#include "schedule/visits/kennedy_warren_calls.h"

#include <string.h>

#include "analysis/dependencies.h"

void
visit_set_start (visit_set *all)
{
  const grammar *g = all->g;
  all->state_keys = NEW_ARRAY (all->scratch, interner *, g->symbols.count);
  all->visit_keys = NEW_ARRAY (all->scratch, interner *, g->symbols.count);
  for (int s = 0; s < g->symbols.count; s++)
    if (all->where->is_open[s])
      {
        size_t length = (size_t)g->symbols.at[s].attributes.count + 1;
        all->state_keys[s] = interner_new (all->scratch);
        all->visit_keys[s] = interner_new (all->scratch);
        interner_add (all->state_keys[s],
                      NEW_ARRAY (all->scratch, bool, length), length);
      }
}

/* The visit that leads from state FROM to the state with those FLAGS.  */
static int
find_visit (visit_set *all, int symbol_number, int from, const bool *flags)
{
  interner *states = all->state_keys[symbol_number];
  int_vec attributes = all->g->symbols.at[symbol_number].attributes;
  int to = interner_add (states, flags, (size_t)attributes.count + 1);
  int key[] = { from, to };
  int number = interner_add (all->visit_keys[symbol_number], key, sizeof key);
  if (number < all->visits[symbol_number].count)
    return number;
  const bool *before = interner_key (states, from);
  visit made = { .from = from, .to = to, .is_last = flags[attributes.count] };
  for (int i = 0; i < attributes.count; i++)
    if (flags[i] && !before[i])
      visit_add (all->memory, all->g, &made, attributes.at[i]);
  VEC_PUSH (all->memory, all->visits[symbol_number], made);
  VEC_PUSH (all->scratch, all->made, symbol_number);
  return number;
}

/* The occurrences of a member.  */
typedef struct
{
  int first, end;
} range;

static range
member_range (const grammar *g, const rule *r, int k)
{
  int first = r->members.at[k].first_occurrence;
  return (range){ first, first + member_symbol (g, r, k)->attributes.count };
}

static bool
is_given (const rule *r, int occurrence_number)
{
  return r->occurrences.at[occurrence_number].definition == NONE;
}

/* The visit of the linear order in which it passes; NONE if in none.  */
static int
place_in_order (const visit_set *all, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  return occurrence_in_tree (all->where, o) ? all->visit_of[o->attribute]
                                            : NONE;
}

caller
caller_new (const visit_set *all, const io_graphs *io, int rule_number)
{
  const rule *r = &all->g->rules.at[rule_number];
  caller made
      = { .number = rule_number,
          .needs = io_occurrence_graph (all->scratch, all->g, io, r),
          .ordered = io_occurrence_graph (all->scratch, all->g, io, r) };
  made.order = digraph_components (all->scratch, made.needs).order;
  for (int k = 1; k < r->members.count; k++)
    {
      range own = member_range (all->g, r, k);
      for (int output = own.first; output < own.end; output++)
        for (int input = own.first; input < own.end; input++)
          if (is_given (r, output) && !is_given (r, input)
              && place_in_order (all, r, input) != NONE
              && place_in_order (all, r, input)
                     <= place_in_order (all, r, output))
            digraph_add (all->scratch, made.ordered, output, input);
    }
  return made;
}

/* The calls for one set of goals.  */
typedef struct
{
  arena *memory;
  visit_set *all;
  const caller *from;
  const rule *r;
  const rule_placement *at;
  node_view node;
  int moment;
  /* By occurrence.  */
  bool *is_needed;
  bool *is_wanted;   /* Needed, if the linear orders were dependencies.  */
  bool *is_known;    /* It can be had without another call.  */
  bool *must_finish; /* By member.  */
} batch;

static const bool *
passed_flags (const batch *b, int k)
{
  return interner_key (b->all->state_keys[b->r->members.at[k].symbol],
                       b->node.states[k]);
}

static bool
is_finished (const batch *b, int k)
{
  return passed_flags (b,
                       k)[member_symbol (b->all->g, b->r, k)->attributes.count];
}

/* Whether it is a tree attribute that has yet to pass.  */
static bool
is_pending (const batch *b, int occurrence_number)
{
  const occurrence *o = &b->r->occurrences.at[occurrence_number];
  return occurrence_in_tree (b->all->where, o)
         && !passed_flags (
             b, o->member)[b->all->g->attributes.at[o->attribute].index];
}

static void
need_member (batch *b, int k)
{
  range own = member_range (b->all->g, b->r, k);
  b->must_finish[k] = true;
  for (int o = own.first; o < own.end; o++)
    b->is_needed[o] = true;
  if (graft_local (b->r, k) != NONE)
    b->is_needed[graft_local (b->r, k)] = true;
}

/* The first visit of the linear order that member K has not had in full.  */
static int
next_in_order (const batch *b, int k)
{
  range own = member_range (b->all->g, b->r, k);
  int next = INT_MAX;
  for (int o = own.first; o < own.end; o++)
    if (is_pending (b, o) && place_in_order (b->all, b->r, o) < next)
      next = place_in_order (b->all, b->r, o);
  return next;
}

/* Count the outputs of earlier visits too, so that the calls depend only on the
   state, not on the visits that led there.  An output that is asked for out of
   the linear order gets only what it needs.  */
static void
mark_needed (batch *b, const goals *wanted)
{
  VEC_EACH (k, wanted->members)
    need_member (b, *k);
  VEC_EACH (s, wanted->statements)
    VEC_EACH (read, b->r->statements.at[*s].reads)
      b->is_needed[*read] = true;
  if (b->moment < MOMENT_LATER)
    VEC_EACH (o, wanted->occurrences)
      b->is_needed[*o] = true;
  memcpy (b->is_wanted, b->is_needed, (size_t)b->r->occurrences.count);
  range own = member_range (b->all->g, b->r, 0);
  int next = next_in_order (b, 0);
  for (int o = own.first; o < own.end; o++)
    if (place_in_order (b->all, b->r, o) != NONE && !is_pending (b, o))
      {
        b->is_needed[o] = true;
        b->is_wanted[o] |= place_in_order (b->all, b->r, o) < next;
      }
  digraph_spread (b->memory, b->from->needs, b->is_needed);
  digraph_spread (b->memory, b->from->ordered, b->is_wanted);
}

static bool
is_ready (const batch *b, int occurrence_number)
{
  VEC_EACH (needed, b->from->needs.needs[occurrence_number])
    if (!b->is_known[*needed])
      return false;
  return true;
}

static void
mark_known (batch *b)
{
  for (int i = 0; i < b->r->occurrences.count; i++)
    {
      int o = b->from->order[i];
      b->is_known[o] = is_given (b->r, o)
                           ? !is_pending (b, o)
                           : b->at->known[o] <= b->moment && is_ready (b, o);
    }
}

static bool
can_be_called (const batch *b, int k)
{
  int local = graft_local (b->r, k);
  return b->all->where->is_open[b->r->members.at[k].symbol]
         && !is_finished (b, k) && (local == NONE || b->is_known[local]);
}

/* Whether member K should get the next visit of its linear order.  */
static bool
is_due (const batch *b, int k)
{
  if (!can_be_called (b, k))
    return false;
  range own = member_range (b->all->g, b->r, k);
  int next = next_in_order (b, k);
  for (int o = own.first; o < own.end; o++)
    if (b->is_wanted[o] && is_given (b->r, o) && b->at->known[o] <= b->moment
        && place_in_order (b->all, b->r, o) >= next)
      return true;
  return b->must_finish[k];
}

/* The occurrences that would pass in that visit.  */
static int_vec
due_occurrences (const batch *b, int k)
{
  range own = member_range (b->all->g, b->r, k);
  int next = next_in_order (b, k);
  int_vec found = { 0 };
  for (int o = own.first; o < own.end; o++)
    if (is_pending (b, o) && place_in_order (b->all, b->r, o) == next)
      VEC_PUSH (b->memory, found, o);
  return found;
}

static bool
can_pass (const batch *b, int_vec occurrences)
{
  VEC_EACH (o, occurrences)
    if (!(is_given (b->r, *o) ? is_ready (b, *o) : b->is_known[*o]))
      return false;
  return true;
}

/* The outputs of one child that can be had now, and how many are sought.  */
typedef struct
{
  int_vec outputs;
  int total;
} detour;

static detour
find_detour (const batch *b, const bool *is_sought)
{
  detour found = { 0 };
  for (int k = 1; k < b->r->members.count; k++)
    {
      range own = member_range (b->all->g, b->r, k);
      bool is_first = !found.outputs.count && can_be_called (b, k);
      for (int o = own.first; o < own.end; o++)
        if (is_sought[o] && is_given (b->r, o) && is_pending (b, o))
          {
            found.total++;
            if (is_first && b->at->known[o] <= b->moment && is_ready (b, o))
              VEC_PUSH (b->memory, found.outputs, o);
          }
    }
  return found;
}

/* A step toward the inputs that the due visit to member K waits for.  */
static detour
detour_to_order (const batch *b, int k)
{
  bool *is_sought = NEW_ARRAY (b->memory, bool, b->r->occurrences.count);
  int_vec due = due_occurrences (b, k);
  VEC_EACH (o, due)
    is_sought[*o] = !is_given (b->r, *o);
  digraph_spread (b->memory, b->from->needs, is_sought);
  return find_detour (b, is_sought);
}

/* The outputs to ask for when no visit of a linear order can be paid: those
   that unblock such a visit soonest, or else those that the goals need.  */
static int_vec
choose_out_of_order (const batch *b)
{
  detour best = find_detour (b, b->is_needed);
  best.total = INT_MAX;
  for (int k = 1; k < b->r->members.count; k++)
    if (is_due (b, k))
      {
        detour other = detour_to_order (b, k);
        if (other.outputs.count && other.total < best.total)
          best = other;
      }
  return best.outputs;
}

/* The flags of member K once CHOSEN, and the inputs they need, have passed.  */
static const bool *
flags_after (const batch *b, int k, int_vec chosen)
{
  range own = member_range (b->all->g, b->r, k);
  int count = own.end - own.first;
  bool *flags = NEW_ARRAY (b->memory, bool, count + 1);
  memcpy (flags, passed_flags (b, k), (size_t)count);
  VEC_EACH (o, chosen)
    {
      flags[*o - own.first] = true;
      if (is_given (b->r, *o))
        VEC_EACH (input, b->from->needs.needs[*o])
          if (is_pending (b, *input))
            flags[*input - own.first] = true;
    }
  flags[count] = true;
  for (int o = own.first; o < own.end; o++)
    flags[count] &= flags[o - own.first] || !is_pending (b, o);
  return flags;
}

static int
plan_call (batch *b, int k, int_vec chosen)
{
  int s = b->r->members.at[k].symbol;
  int number
      = find_visit (b->all, s, b->node.states[k], flags_after (b, k, chosen));
  const visit *paid = &b->all->visits[s].at[number];
  b->node.states[k] = paid->to;
  return sequencer_plan (b->node.steps, k, number, paid);
}

/* Return its number, or NONE.  */
static int
plan_next_call (batch *b)
{
  mark_known (b);
  for (int k = 1; k < b->r->members.count; k++)
    if (is_due (b, k) && can_pass (b, due_occurrences (b, k)))
      return plan_call (b, k, due_occurrences (b, k));
  int_vec chosen = choose_out_of_order (b);
  return chosen.count
             ? plan_call (b, b->r->occurrences.at[chosen.at[0]].member, chosen)
             : NONE;
}

bool
caller_reach (visit_set *all, const caller *from, node_view node, goals wanted,
              step_vec *steps)
{
  arena *memory = arena_new ();
  const rule *r = &all->g->rules.at[from->number];
  batch b = { .memory = memory,
              .all = all,
              .from = from,
              .r = r,
              .at = &all->where->rules[from->number],
              .node = node,
              .moment = wanted.moment,
              .is_needed = NEW_ARRAY (memory, bool, r->occurrences.count),
              .is_wanted = NEW_ARRAY (memory, bool, r->occurrences.count),
              .is_known = NEW_ARRAY (memory, bool, r->occurrences.count),
              .must_finish = NEW_ARRAY (memory, bool, r->members.count) };
  mark_needed (&b, &wanted);
  for (int call; (call = plan_next_call (&b)) != NONE;)
    VEC_PUSH (memory, wanted.calls, call);
  bool is_reached = sequencer_reach (node.steps, &wanted, all->memory, steps);
  VEC_EACH (k, wanted.members)
    is_reached &= is_finished (&b, *k);
  arena_free (memory);
  return is_reached;
}
