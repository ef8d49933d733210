/* Claims are made as they are needed and assumed true until one that they rest
   on is refuted.  A budget bounds their number; one past it counts as false. */

#include "schedule/lookup/agreement.h"

#include "schedule/lookup/same_code.h"
#include "schedule/place/statement_traits.h"
#include "support/intern.h"

enum
{
  SPARE_CLAIMS = 1000000
};

struct agreement
{
  arena *memory;
  const grammar *g;
  lookups *found;
  const automaton *states;
  sources *offered;
  const same_code *code_of; /* By early statement.  */
  interner *keys;
  VEC (claim) claims;
  int tested, budget;
  int *stamps, stamp; /* By state.  */
};

const claim *
agreement_claim (const agreement *a, int number)
{
  return &a->claims.at[number];
}

int
agreement_find (const agreement *a, int state_number, int set)
{
  int key[] = { state_number, set };
  return interner_find (a->keys, key, sizeof key);
}

static int
make_claim (agreement *a, int state_number, int set)
{
  int key[] = { state_number, set };
  int number = interner_add (a->keys, key, sizeof key);
  if (number == a->claims.count)
    VEC_PUSH (a->memory, a->claims,
              (claim){ state_number, set, .refuted_by = NONE });
  return number;
}

static void
refute (agreement *a, int number, int cause)
{
  int_vec pending = { 0 };
  VEC_PUSH (a->memory, pending, number);
  while (pending.count)
    {
      claim *c = &a->claims.at[pending.at[--pending.count]];
      if (c->refuted_by != NONE)
        continue;
      c->refuted_by = cause;
      VEC_EACH (dependent, c->dependents)
        VEC_PUSH (a->memory, pending, *dependent);
    }
}

static int
rest_on (agreement *a, int number, int state_number, int set)
{
  int base = make_claim (a, state_number,
                         sources_expand (a->offered, state_number, set));
  VEC_PUSH (a->memory, a->claims.at[base].dependents, number);
  if (a->claims.at[base].refuted_by != NONE)
    refute (a, number, a->claims.at[base].refuted_by);
  return base;
}

static int_vec
states_below (agreement *a, int state_number, int hop)
{
  int_vec level = { 0 };
  VEC_PUSH (a->memory, level, state_number);
  for (int i = 0; i < hop; i++)
    {
      int_vec next = { 0 };
      a->stamp++;
      VEC_EACH (s, level)
        VEC_EACH (below, a->states->states.at[*s].predecessors)
          if (a->stamps[*below] != a->stamp)
            {
              a->stamps[*below] = a->stamp;
              VEC_PUSH (a->memory, next, *below);
            }
      level = next;
    }
  return level;
}

static void
go_onward (agreement *a, int number, int hop)
{
  int set = sources_shift (a->offered, a->claims.at[number].set, hop);
  a->claims.at[number].way = (route){ ROUTE_ONWARD, hop, set, 0 };
  /* A single attribute has its own claims.  */
  if (sources_count (a->offered, set) == 1)
    return;
  int_vec below = states_below (a, a->claims.at[number].state, hop);
  VEC_EACH (s, below)
    *s = rest_on (a, number, *s, set);
  a->claims.at[number].below = below;
}

static void
compare_arguments (agreement *a, int number)
{
  claim c = a->claims.at[number];
  for (int i = 0; i < a->code_of[c.way.index].arguments.count; i++)
    {
      int set = NONE;
      for (int k = 0; k < sources_count (a->offered, c.set); k++)
        {
          int which = sources_at (a->offered, c.set, k).index;
          const early_statement *e = &a->found->early.at[which];
          route argument = route_to (a->g, a->found, e->rule,
                                     a->code_of[which].arguments.at[i],
                                     e->home + c.way.hop);
          set = sources_union (a->offered, set,
                               sources_single (a->offered, argument));
        }
      rest_on (a, number, c.state, set);
    }
}

static bool
are_alike (const agreement *a, route left, route right)
{
  if (left.kind != right.kind || left.hop != right.hop
      || left.target != right.target)
    return false;
  return left.kind == ROUTE_EARLY
             ? a->code_of[left.index].number == a->code_of[right.index].number
                   && a->code_of[left.index].number != CODE_REPEATED
             : left.index == right.index;
}

/* Find in SET two statements that one node runs at one frame.  Unless they are
   plain, each must run, however alike they are.  */
static bool
find_twins (const agreement *a, int set, route *one, route *other)
{
  for (int i = 1; i < sources_count (a->offered, set); i++)
    for (int k = 0; k < i; k++)
      {
        route left = sources_at (a->offered, set, k);
        route right = sources_at (a->offered, set, i);
        if (left.kind != ROUTE_EARLY || !are_alike (a, left, right))
          continue;
        const early_statement *first = &a->found->early.at[left.index];
        const early_statement *second = &a->found->early.at[right.index];
        if (first->rule != second->rule || first->home != second->home
            || statement_is_plain (early_text (a->g, a->found, left.index)))
          continue;
        *one = left;
        *other = right;
        return true;
      }
  return false;
}

static void
test_claim (agreement *a, int number)
{
  int set = a->claims.at[number].set;
  route first = sources_at (a->offered, set, 0);
  bool goes_onward = false;
  bool all_alike = true;
  int hop = INT_MAX;
  for (int i = 0; i < sources_count (a->offered, set); i++)
    {
      route way = sources_at (a->offered, set, i);
      goes_onward |= way.kind == ROUTE_ONWARD;
      all_alike &= are_alike (a, first, way);
      if (way.kind != ROUTE_NOTHING && way.hop < hop)
        hop = way.hop;
    }
  a->claims.at[number].way = first;
  route twins[2];
  if (all_alike && first.kind == ROUTE_EARLY)
    all_alike = !find_twins (a, set, &twins[0], &twins[1]);
  if (number > a->budget || (goes_onward ? !hop : !all_alike))
    refute (a, number, number);
  else if (goes_onward)
    go_onward (a, number, hop);
  else if (first.kind == ROUTE_EARLY)
    compare_arguments (a, number);
}

/* Memos.  */

static int
find_memo (lookups *found, int number)
{
  early_statement *all = found->early.at;
  while (all[number].memo != number)
    number = all[number].memo = all[all[number].memo].memo;
  return number;
}

static bool
joins_statements (const agreement *a, const claim *c)
{
  return c->refuted_by == NONE && c->way.kind == ROUTE_EARLY
         && sources_count (a->offered, c->set) > 1;
}

static void
share_memos (agreement *a)
{
  lookups *found = a->found;
  for (int i = 0; i < found->early.count; i++)
    found->early.at[i].memo = i;
  VEC_EACH (c, a->claims)
    for (int i = 1;
         joins_statements (a, c) && i < sources_count (a->offered, c->set); i++)
      {
        int one = find_memo (found, c->way.index);
        int other = find_memo (found, sources_at (a->offered, c->set, i).index);
        found->early.at[one > other ? one : other].memo
            = one > other ? other : one;
      }
  for (int i = 0; i < found->early.count; i++)
    found->early.at[i].memo = find_memo (found, i);
}

static bool
forbid_sharing (agreement *a, int memo, int cause)
{
  bool changed = false;
  for (int i = 0; i < a->claims.count; i++)
    if (joins_statements (a, &a->claims.at[i])
        && a->found->early.at[a->claims.at[i].way.index].memo == memo)
      {
        refute (a, i, cause);
        changed = true;
      }
  return changed;
}

/* Statements that share a memo must agree wherever they meet, even if no lookup
   has to choose between them there.  Return whether a claim was refuted.  */
static bool
guard_memos (agreement *a, int state_number, int *set_of)
{
  int_vec homed = early_in_state (a->memory, a->found, a->g,
                                  &a->states->states.at[state_number]);
  bool changed = false;
  VEC_EACH (e, homed)
    {
      int *set = &set_of[a->found->early.at[*e].memo];
      *set = sources_union (
          a->offered, *set,
          sources_single (a->offered, (route){ ROUTE_EARLY, 0, *e, 0 }));
    }
  VEC_EACH (e, homed)
    {
      int memo = a->found->early.at[*e].memo;
      if (set_of[memo] != NONE && sources_count (a->offered, set_of[memo]) > 1)
        {
          int number = make_claim (a, state_number, set_of[memo]);
          int cause = a->claims.at[number].refuted_by;
          changed |= cause != NONE && forbid_sharing (a, memo, cause);
        }
      set_of[memo] = NONE;
    }
  return changed;
}

agreement *
agreement_test (arena *memory, const grammar *g, lookups *found,
                const automaton *states, sources *offered, question_vec further)
{
  agreement *a = NEW (memory, agreement);
  *a = (agreement){ memory,
                    g,
                    found,
                    states,
                    offered,
                    find_same_code (memory, g, found),
                    interner_new (memory),
                    .stamps = arena_ints (memory, states->states.count, 0) };
  for (int i = 0; i < states->states.count; i++)
    {
      attribute_sources_vec all = sources_in_state (offered, i);
      VEC_EACH (one, all)
        make_claim (a, i, one->set);
    }
  VEC_EACH (asked, further)
    make_claim (a, asked->state, asked->set);
  a->budget = a->claims.count + SPARE_CLAIMS;
  int *set_of = arena_ints (memory, found->early.count, NONE);
  for (bool changed = true; changed;)
    {
      for (; a->tested < a->claims.count; a->tested++)
        test_claim (a, a->tested);
      share_memos (a);
      changed = false;
      for (int i = 0; i < states->states.count; i++)
        changed |= guard_memos (a, i, set_of);
      changed |= a->tested < a->claims.count;
    }
  return a;
}

/* Explanations.  */

/* Find in a state the rule and the statement that offer WAY.  Of several, take
   one that defines the family PREFERRED.  */
static void
find_offer (const agreement *a, int state_number, route way, int preferred,
            int *rule_number, int *statement_number)
{
  const grammar *g = a->g;
  int best = 0;
  if (way.kind == ROUTE_EARLY)
    {
      *rule_number = a->found->early.at[way.index].rule;
      *statement_number = a->found->early.at[way.index].statement;
      return;
    }
  VEC_EACH (it, a->states->states.at[state_number].items)
    {
      const rule *r = &g->rules.at[it->rule];
      VEC_EACH (number, member_symbol (g, r, it->dot + 1)->attributes)
        {
          if (!a->found->is_routed[*number])
            continue;
          int o = member_occurrence (g, r, it->dot + 1, *number);
          route given = route_to (g, a->found, it->rule, o, it->dot);
          int merit
              = 1 + 2 * (given.kind != ROUTE_EARLY && are_alike (a, given, way))
                + (g->attributes.at[*number].family == preferred);
          if (merit > best)
            {
              best = merit;
              *rule_number = it->rule;
              *statement_number = r->occurrences.at[o].definition;
            }
        }
    }
}

reason
agreement_explain (const agreement *a, int number, int attribute_number)
{
  const claim *c = &a->claims.at[a->claims.at[number].refuted_by];
  int preferred = a->g->attributes.at[attribute_number].family;
  reason why = { REASON_STATE, .state = c->state };
  route one = c->way;
  route other = one;
  for (int i = 0; i < sources_count (a->offered, c->set); i++)
    {
      route way = sources_at (a->offered, c->set, i);
      if (way.kind == ROUTE_EARLY
          && a->code_of[way.index].number == CODE_REPEATED)
        {
          why.kind = REASON_LEFT_RECURSION;
          one = way;
          break;
        }
      if (!are_alike (a, one, way) && (are_alike (a, one, other) || !way.hop))
        other = way;
    }
  if (why.kind == REASON_STATE && are_alike (a, one, other))
    find_twins (a, c->set, &one, &other);
  find_offer (a, c->state, one, preferred, &why.rule, &why.statement);
  find_offer (a, c->state, other, preferred, &why.other_rule,
              &why.other_statement);
  return why;
}
