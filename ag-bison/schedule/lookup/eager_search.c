/* The subset construction, on the automaton read backwards.  Candidates that
   can no longer differ are made equal, which keeps the sets few.  */

#include "schedule/lookup/eager_search.h"

#include "analysis/digraph.h"
#include "support/intern.h"

/* Past this many stops, a search ends, and all that it would find is unsure. */
enum
{
  MOST_STOPS = 2 * 1000 * 1000
};

/* DOT positions of a node of SYMBOL lie at or below the frame, and the search
   comes from member INSIDE.  RULE is NONE if it has no statement left to offer,
   and SYMBOL too if nothing further down has.  */
typedef struct
{
  int symbol, rule, dot, inside;
} candidate;

typedef struct
{
  arena *memory;
  const grammar *g;
  const lookups *found;
  const automaton *states;
  eager_search *result;
  int_vec *offers;      /* By rule: its early statements that are not plain.  */
  int_vec *needed_by;   /* By early statement: the members that need it.  */
  bool *is_under_eager; /* By symbol: it may lie inside an eager statement's
                           member.  */
  bool *is_offered;     /* Likewise, for any statement that is offered.  */
  interner *candidates, *sets, *stops;
  /* By a state and a symbol after a dot there: the candidates that have it.  */
  interner *places;
  VEC (int_vec) parents;
  int_vec stamps; /* By candidate.  */
  int stamp;
} explorer;

static void
find_eager_for (explorer *x, int rule_number, int member_index)
{
  const rule *r = &x->g->rules.at[rule_number];
  int_vec needed = { 0 };
  VEC_EACH (a, member_symbol (x->g, r, member_index)->attributes)
    if (x->found->is_routed[*a] && !attribute_family (x->g, *a)->is_walk)
      VEC_PUSH (x->memory, needed,
                member_occurrence (x->g, r, member_index, *a));
  for (int i = 0; i < needed.count; i++)
    {
      int definition = r->occurrences.at[needed.at[i]].definition;
      if (definition == NONE)
        continue;
      int early = x->found->early_of[rule_number][definition];
      if (early != NONE && x->result->reach_of[early])
        {
          int_vec_add (x->memory, &x->needed_by[early], member_index);
          x->is_under_eager[r->members.at[member_index].symbol] = true;
          x->result->inherits_eager[r->members.at[member_index].symbol] = true;
          x->result->has_eager[rule_number] = true;
        }
      VEC_EACH (read, r->statements.at[definition].reads)
        int_vec_add (x->memory, &needed, *read);
    }
}

/* Return whether there is any eager statement.  */
static bool
find_eager (explorer *x)
{
  const grammar *g = x->g;
  digraph holds = digraph_new (x->memory, g->symbols.count);
  bool has_any = false;
  for (int i = 0; i < x->found->early.count; i++)
    {
      const early_statement *e = &x->found->early.at[i];
      x->result->reach_of[i] = early_text (g, x->found, i)->body.reach;
      if (x->result->reach_of[i])
        VEC_PUSH (x->memory, x->offers[e->rule], i);
    }
  for (int i = 0; i < g->rules.count; i++)
    for (int k = 1; g->rules.at[i].is_useful && k <= g->rules.at[i].length; k++)
      {
        const member *members = g->rules.at[i].members.at;
        digraph_add (x->memory, holds, members[0].symbol, members[k].symbol);
        if (x->offers[i].count)
          find_eager_for (x, i, k);
        VEC_EACH (e, x->offers[i])
          x->is_offered[members[k].symbol] |= x->found->early.at[*e].home < k;
        has_any |= x->is_under_eager[members[k].symbol];
      }
  digraph_spread (x->memory, holds, x->is_under_eager);
  digraph_spread (x->memory, holds, x->is_offered);
  return has_any;
}

/* Candidates and sets.  */

static int
number_candidate (explorer *x, candidate c)
{
  bool has_offers = false;
  if (c.rule != NONE)
    VEC_EACH (e, x->offers[c.rule])
      has_offers |= x->found->early.at[*e].home <= c.dot;
  if (!has_offers)
    c = c.symbol != NONE && x->is_offered[c.symbol]
            ? (candidate){ c.symbol, NONE, c.dot, 0 }
            : (candidate){ NONE, NONE, 0, 0 };
  int number = interner_add (x->candidates, &c, sizeof c);
  if (number == x->stamps.count)
    VEC_PUSH (x->memory, x->stamps, 0);
  return number;
}

static candidate
candidate_at (const explorer *x, int number)
{
  return *(const candidate *)interner_key (x->candidates, number);
}

static int
number_set (explorer *x, int_vec *members)
{
  int_vec_sort (members);
  return interner_add (x->sets, members->at,
                       (size_t)members->count * sizeof (int));
}

static int
number_stop (explorer *x, int state_number, int set)
{
  int key[] = { state_number, set };
  int number = interner_add (x->stops, key, sizeof key);
  if (number == x->result->stops.count)
    VEC_PUSH (x->memory, x->result->stops,
              (stop){ state_number, set, .onward = NONE, .inner = NONE });
  return number;
}

static void
index_item (explorer *x, int state_number, item it)
{
  const rule *r = &x->g->rules.at[it.rule];
  int key[] = { state_number, r->members.at[it.dot + 1].symbol };
  if (!x->is_offered[key[1]])
    return;
  int number = interner_add (x->places, key, sizeof key);
  if (number == x->parents.count)
    VEC_PUSH (x->memory, x->parents, (int_vec){ 0 });
  int_vec_add (
      x->memory, &x->parents.at[number],
      number_candidate (x, (candidate){ r->members.at[0].symbol, it.rule,
                                        it.dot, it.dot + 1 }));
  if (x->result->set_of[key[1]] != NONE)
    number_stop (x, state_number, x->result->set_of[key[1]]);
}

/* One stop.  */

/* The statements that a candidate has at this very frame, last first.  */
static int_vec
offered_here (const explorer *x, arena *scratch, candidate c)
{
  int_vec here = { 0 };
  for (int i = c.rule == NONE ? 0 : x->offers[c.rule].count; i-- > 0;)
    if (x->found->early.at[x->offers[c.rule].at[i]].home == c.dot)
      VEC_PUSH (scratch, here, x->offers[c.rule].at[i]);
  return here;
}

static bool
offers_memo (const explorer *x, candidate c, int memo)
{
  if (c.rule != NONE)
    VEC_EACH (e, x->offers[c.rule])
      if (x->found->early.at[*e].memo == memo
          && x->found->early.at[*e].home == c.dot)
        return true;
  return false;
}

/* The candidates that start at this frame and may hold C; null if C itself
   goes on below it.  */
static const int_vec *
parents_of (const explorer *x, int state_number, candidate c)
{
  int key[] = { state_number, c.symbol };
  int number = c.dot ? NONE : interner_find (x->places, key, sizeof key);
  return number == NONE ? NULL : &x->parents.at[number];
}

static void
meet (explorer *x, arena *scratch, int_vec *met, int number, int avoided)
{
  if (x->stamps.at[number] != x->stamp
      && !offers_memo (x, candidate_at (x, number), avoided))
    VEC_PUSH (scratch, *met, number);
  x->stamps.at[number] = x->stamp;
}

/* The candidates of a stop and those around them, inner ones first, but none
   that offers the memo AVOIDED, which may be NONE.  */
static int_vec
climb (explorer *x, arena *scratch, const stop *at, int avoided)
{
  const int *members = interner_key (x->sets, at->set);
  int_vec met = { 0 };
  x->stamp++;
  for (size_t i = 0; i < interner_key_length (x->sets, at->set) / sizeof (int);
       i++)
    meet (x, scratch, &met, members[i], avoided);
  for (int i = 0; i < met.count; i++)
    {
      const int_vec *parents
          = parents_of (x, at->state, candidate_at (x, met.at[i]));
      if (parents)
        VEC_EACH (parent, *parents)
          meet (x, scratch, &met, *parent, avoided);
    }
  return met;
}

/* Whether every chain of candidates at this frame offers that memo.  */
static bool
is_certain (explorer *x, arena *scratch, const stop *at, int memo)
{
  int_vec met = climb (x, scratch, at, memo);
  VEC_EACH (number, met)
    if (!parents_of (x, at->state, candidate_at (x, *number)))
      return false;
  return true;
}

static void
sort_offers (explorer *x, arena *scratch, stop *at, int_vec met)
{
  int_vec memos = { 0 };
  int_vec backwards = { 0 };
  VEC_EACH (number, met)
    {
      candidate c = candidate_at (x, *number);
      int_vec here = offered_here (x, scratch, c);
      int inner = backwards.count ? backwards.at[0] : NONE;
      VEC_EACH (e, here)
        {
          int memo = x->found->early.at[*e].memo;
          if (int_vec_find (&memos, memo) >= 0)
            continue;
          if (is_certain (x, scratch, at, memo))
            {
              VEC_PUSH (scratch, memos, memo);
              VEC_PUSH (scratch, backwards, *e);
            }
          else if (int_vec_find (&x->needed_by[*e], c.inside) >= 0)
            {
              VEC_PUSH (x->memory, at->unsure, *e);
              at->inner = inner;
            }
        }
    }
  while (backwards.count)
    VEC_PUSH (x->memory, at->certain, backwards.at[--backwards.count]);
}

/* The set for the frame below, or NONE.  */
static int
go_down (explorer *x, arena *scratch, int_vec met)
{
  int_vec next = { 0 };
  bool goes_on = false;
  VEC_EACH (number, met)
    {
      candidate c = candidate_at (x, *number);
      if (!c.dot && c.symbol != NONE && x->is_offered[c.symbol])
        continue;
      c = c.dot ? (candidate){ c.symbol, c.rule, c.dot - 1, c.inside }
                : (candidate){ NONE, NONE, 0, 0 };
      int lower = number_candidate (x, c);
      int_vec_add (scratch, &next, lower);
      goes_on |= candidate_at (x, lower).symbol != NONE;
    }
  return goes_on ? number_set (x, &next) : NONE;
}

static void
explore (explorer *x, int number)
{
  arena *scratch = arena_new ();
  stop at = x->result->stops.at[number];
  int_vec met = climb (x, scratch, &at, NONE);
  sort_offers (x, scratch, &at, met);
  at.onward = go_down (x, scratch, met);
  if (at.onward != NONE && x->result->stops.count > MOST_STOPS)
    {
      at.onward = NONE;
      for (int i = 0; i < x->found->early.count; i++)
        if (x->needed_by[i].count)
          VEC_PUSH (x->memory, at.unsure, i);
    }
  if (at.onward != NONE)
    VEC_EACH (lower, x->states->states.at[at.state].predecessors)
      VEC_PUSH (x->memory, at.below, number_stop (x, *lower, at.onward));
  x->result->stops.at[number] = at;
  arena_free (scratch);
}

const eager_search *
eager_search_compute (arena *memory, const grammar *g, const lookups *found,
                      const automaton *states, const bool *has_code)
{
  eager_search *result = NEW (memory, eager_search);
  result->set_of = arena_ints (memory, g->symbols.count, NONE);
  result->reach_of = NEW_ARRAY (memory, reach, found->early.count);
  result->inherits_eager = NEW_ARRAY (memory, bool, g->symbols.count);
  result->has_eager = NEW_ARRAY (memory, bool, g->rules.count);
  explorer x = { memory,
                 g,
                 found,
                 states,
                 result,
                 .offers = NEW_ARRAY (memory, int_vec, g->rules.count),
                 .needed_by = NEW_ARRAY (memory, int_vec, found->early.count),
                 .is_under_eager = NEW_ARRAY (memory, bool, g->symbols.count),
                 .is_offered = NEW_ARRAY (memory, bool, g->symbols.count),
                 .candidates = interner_new (memory),
                 .sets = interner_new (memory),
                 .stops = interner_new (memory),
                 .places = interner_new (memory) };
  if (!find_eager (&x))
    return NULL;
  for (int i = 0; i < g->symbols.count; i++)
    if (x.is_under_eager[i] && (has_code[i] || result->inherits_eager[i]))
      {
        int only = number_candidate (&x, (candidate){ i, NONE, 0, 0 });
        result->set_of[i] = number_set (&x, &(int_vec){ &only, 1, 1 });
      }
  for (int i = 0; i < states->states.count; i++)
    VEC_EACH (it, states->states.at[i].items)
      index_item (&x, i, *it);
  for (int i = 0; i < result->stops.count; i++)
    explore (&x, i);
  result->sets = interner_count (x.sets);
  return result;
}
