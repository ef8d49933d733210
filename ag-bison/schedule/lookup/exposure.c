#include "schedule/lookup/exposure.h"

#include "analysis/digraph.h"

/* The sources that one state has for one exposure; NONE if it has none.  */
typedef struct
{
  int next, outer;
} offer;

struct exposure_planner
{
  arena *scratch;
  const grammar *g;
  lookups *found;
  const automaton *states;
  sources *offered;
  offer **offers; /* By exposure and state.  */
  question_vec questions;
  /* Exposed attributes, with edges from each to its copies, and back.  */
  digraph copies, origins;
  bool *is_unsure; /* By attribute: it may have two values.  */
  const agreement *agreed;
};

static int
exposure_of (const grammar *g, int attribute_number)
{
  return attribute_family (g, attribute_number)->exposure - 1;
}

static route
route_at (const exposure_planner *p, item it, int occurrence_number)
{
  return route_to (p->g, p->found, it.rule, occurrence_number, it.dot);
}

static int
next_occurrence (const grammar *g, item it, int e)
{
  const rule *r = &g->rules.at[it.rule];
  return it.dot < r->length ? exposed_attribute (g, r, it.dot + 1, e, true)
                            : NONE;
}

static int
outer_occurrence (const grammar *g, item it, int e)
{
  return exposed_occurrence (g, &g->rules.at[it.rule], it.dot, e);
}

static offer
find_offer (exposure_planner *p, int state_number, int e)
{
  offer found = { NONE, NONE };
  attribute_sources_vec all = sources_in_state (p->offered, state_number);
  VEC_EACH (one, all)
    if (exposure_of (p->g, one->attribute) == e)
      found.next = sources_union (p->offered, found.next, one->set);
  VEC_EACH (it, p->states->states.at[state_number].kernel)
    {
      int value = outer_occurrence (p->g, *it, e);
      if (value != NONE)
        found.outer = sources_union (
            p->offered, found.outer,
            sources_single (p->offered, route_at (p, *it, value)));
    }
  if (found.next != NONE)
    VEC_PUSH (p->scratch, p->questions, (question){ state_number, found.next });
  if (found.outer != NONE)
    VEC_PUSH (p->scratch, p->questions,
              (question){ state_number, found.outer });
  return found;
}

static void
link_copies (exposure_planner *p, const rule *r)
{
  for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
    {
      const occurrence *to = &r->occurrences.at[i];
      const occurrence *from = &r->occurrences.at[occurrence_origin (r, i)];
      if (to->member <= 0 || from->member)
        continue;
      digraph_add (p->scratch, p->copies, from->attribute, to->attribute);
      digraph_add (p->scratch, p->origins, to->attribute, from->attribute);
    }
}

exposure_planner *
exposure_start (arena *scratch, const grammar *g, const placement *where,
                lookups *found, const automaton *states, sources *offered)
{
  if (!g->exposures.count)
    return NULL;
  for (int a = 0; a < g->attributes.count; a++)
    if (where->in_tree[a] && exposure_of (g, a) != NONE)
      return NULL;
  exposure_planner *p = NEW (scratch, exposure_planner);
  *p = (exposure_planner){ scratch,
                           g,
                           found,
                           states,
                           offered,
                           NEW_ARRAY (scratch, offer *, g->exposures.count),
                           .copies = digraph_new (scratch, g->attributes.count),
                           .origins
                           = digraph_new (scratch, g->attributes.count),
                           .is_unsure
                           = NEW_ARRAY (scratch, bool, g->attributes.count) };
  VEC_EACH (r, g->rules)
    link_copies (p, r);
  for (int e = 0; e < g->exposures.count; e++)
    {
      p->offers[e] = NEW_ARRAY (scratch, offer, states->states.count);
      for (int i = 0; i < states->states.count; i++)
        p->offers[e][i] = find_offer (p, i, e);
    }
  return p;
}

question_vec
exposure_questions (const exposure_planner *p)
{
  return p ? p->questions : (question_vec){ 0 };
}

void
exposure_excuse (exposure_planner *p, const bool *is_looked_up,
                 ambiguity_vec *ambiguities)
{
  if (!p)
    return;
  bool *is_needed = NEW_ARRAY (p->scratch, bool, p->g->attributes.count);
  for (int a = 0; a < p->g->attributes.count; a++)
    is_needed[a] = is_looked_up[a];
  digraph_spread (p->scratch, p->origins, is_needed);
  int kept = 0;
  VEC_EACH (one, *ambiguities)
    if (is_needed[one->attribute] || exposure_of (p->g, one->attribute) == NONE)
      ambiguities->at[kept++] = *one;
    else
      p->is_unsure[one->attribute] = true;
  ambiguities->count = kept;
  digraph_spread (p->scratch, p->copies, p->is_unsure);
}

/* Choosing the sources.  */

static bool
agrees (const exposure_planner *p, int state_number, int set)
{
  return set != NONE
         && agreement_claim (p->agreed,
                             agreement_find (p->agreed, state_number, set))
                    ->refuted_by
                == NONE;
}

static bool
is_certain (const grammar *g, const state *s, item it)
{
  VEC_EACH (other, s->kernel)
    if (other->dot != it.dot
        || g->rules.at[other->rule].members.at[0].symbol
               != g->rules.at[it.rule].members.at[0].symbol)
      return false;
  return true;
}

/* The items of a state agree, so any of them that can find the value will do.
   If none can, the frame below the innermost rule comes nearest.  */
static exposed_source
choose_item (const exposure_planner *p, int state_number, int e, bool is_next)
{
  const state *s = &p->states->states.at[state_number];
  const item *items = is_next ? s->items.at : s->kernel.at;
  for (int i = 0; i < (is_next ? s->items.count : s->kernel.count); i++)
    {
      item it = items[i];
      int value = (is_next ? next_occurrence : outer_occurrence) (p->g, it, e);
      if (value == NONE)
        continue;
      route way = route_at (p, it, value);
      if (way.kind != ROUTE_ONWARD || (way.hop && !p->is_unsure[way.index]))
        return (exposed_source){ EXPOSED_OCCURRENCE, it.rule, it.dot, value,
                                 is_certain (p->g, s, it) };
    }
  exposed_source nearest = { EXPOSED_NOTHING, .dot = INT_MAX };
  VEC_EACH (it, s->kernel)
    if (it->dot && it->dot < nearest.dot)
      nearest = (exposed_source){ EXPOSED_BELOW, it->rule, .dot = it->dot };
  return nearest;
}

static exposed_source
choose_outer (const exposure_planner *p, int state_number, int e)
{
  int set = p->offers[e][state_number].outer;
  if (set == NONE || agrees (p, state_number, set))
    return choose_item (p, state_number, e, false);
  return (exposed_source){ EXPOSED_OUTER,
                           p->states->states.at[state_number].kernel.at[0].rule,
                           .dot = 1 };
}

static bool
has_next_nonterminal (const grammar *g, const state *s)
{
  VEC_EACH (it, s->items)
    if (member_symbol (g, &g->rules.at[it->rule], it->dot + 1)->kind
        == SYMBOL_NONTERMINAL)
      return true;
  return false;
}

/* An action in a symbol without the attribute finds the state's value.  */
static bool
may_run_unlisted_action (const grammar *g, const state *s, int e)
{
  VEC_EACH (it, s->kernel)
    if (g->rules.at[it->rule].actions.count
        && outer_occurrence (g, *it, e) == NONE)
      return true;
  return false;
}

static bool
needs_values (const grammar *g, const state *s)
{
  for (int e = 0; e < g->exposures.count; e++)
    if (may_run_unlisted_action (g, s, e))
      return true;
  return s->reads_token || has_next_nonterminal (g, s);
}

static exposed_state
choose_inner (exposure_planner *p, int state_number, int e)
{
  const state *s = &p->states->states.at[state_number];
  int next = p->offers[e][state_number].next;
  exposed_state chosen = { 0 };
  if (!needs_values (p->g, s))
    return chosen;
  bool is_agreed = agrees (p, state_number, next);
  chosen.inner = is_agreed ? choose_item (p, state_number, e, true)
                           : choose_outer (p, state_number, e);
  if (!is_agreed && next != NONE)
    chosen.dispute = DISPUTE_NEXT;
  else if (chosen.inner.kind == EXPOSED_OUTER)
    chosen.dispute = DISPUTE_RULES;
  attribute_sources_vec all = sources_in_state (p->offered, state_number);
  VEC_EACH (one, all)
    if (exposure_of (p->g, one->attribute) == e
        && (!is_agreed || chosen.inner.kind != EXPOSED_OCCURRENCE))
      p->found->is_in_frame_below[one->attribute] = false;
  return chosen;
}

/* A frame keeps its outer value only if a later frame may ask for it, or if it
   is the declared one, which the variable gets back in the end.  */
static void
choose_outer_values (const exposure_planner *p, exposed_state *chosen, int e)
{
  int_vec pending = { 0 };
  for (int i = 0; i < p->states->states.count; i++)
    {
      const state *s = &p->states->states.at[i];
      if (s->kernel.count && !s->kernel.at[0].dot)
        {
          chosen[i].outer = choose_outer (p, i, e);
          chosen[i].is_start = true;
        }
      if (chosen[i].inner.kind == EXPOSED_OUTER)
        VEC_PUSH (p->scratch, pending, i);
    }
  for (int i = 0; i < pending.count; i++)
    VEC_EACH (below, p->states->states.at[pending.at[i]].predecessors)
      if (chosen[*below].outer.kind == EXPOSED_NOTHING)
        {
          chosen[*below].outer = choose_outer (p, *below, e);
          if (chosen[*below].outer.kind == EXPOSED_OUTER)
            VEC_PUSH (p->scratch, pending, *below);
        }
}

static void
settle_source (const exposure_planner *p, exposed_source *from,
               bool *is_looked_up)
{
  if (from->kind != EXPOSED_OCCURRENCE)
    return;
  route way = route_at (p, (item){ from->rule, from->dot }, from->occurrence);
  if (way.kind == ROUTE_ONWARD && p->found->is_in_frame_below[way.index])
    from->kind = EXPOSED_BELOW;
  else if (way.kind == ROUTE_ONWARD)
    is_looked_up[way.index] = true;
}

void
exposure_finish (arena *memory, exposure_planner *p, const agreement *agreed,
                 bool *is_looked_up)
{
  if (!p)
    return;
  const grammar *g = p->g;
  lookups *found = p->found;
  p->agreed = agreed;
  for (int a = 0; a < g->attributes.count; a++)
    found->is_in_frame_below[a]
        = exposure_of (g, a) != NONE && found->is_routed[a];
  found->exposed = NEW_ARRAY (memory, exposed_state *, g->exposures.count);
  for (int e = 0; e < g->exposures.count; e++)
    {
      exposed_state *chosen = NEW_ARRAY (memory, exposed_state, found->states);
      for (int i = 0; i < found->states; i++)
        chosen[i] = choose_inner (p, i, e);
      choose_outer_values (p, chosen, e);
      for (int i = 0; i < found->states; i++)
        {
          settle_source (p, &chosen[i].inner, is_looked_up);
          settle_source (p, &chosen[i].outer, is_looked_up);
        }
      found->exposed[e] = chosen;
    }
}
