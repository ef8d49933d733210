/* Knuth's test (1968, corrected in 1971), which is exponential at worst
   (Jazayeri, Ogden and Rounds, 1975).

   A rule takes the graphs of its members one at a time, and drops each member's
   ports as it goes, so combinations that come to the same are merged early.  A
   graph that another includes can make no cycle that the other does not, so it
   is dropped too (Raiha and Saarinen, 1982).

   Deductions are found in the order of the smallest whole tree that has them.
   To find the smallest tree with a cycle, a deduction must therefore stay even
   when a later one includes it.  */

#include "analysis/exact.h"

#include "analysis/heap.h"

/* Steps to charge for a combination, and for each word of a deduction that is
   kept, so that the budget bounds memory as well as time.  */
enum
{
  COMBINATION_STEPS = 200,
  STORAGE_STEPS = 16
};

/* The deductions of one kind: the lower or the upper graphs of a symbol, or the
   graphs of a rule in which the members before MEMBER are filled in.  */
typedef struct
{
  int_vec deductions;
  int symbol;      /* NONE for a rule.  */
  int_vec waiting; /* For a symbol: the bins that take their fillers here.  */
  int member;
  int fillers; /* The bin that MEMBER is filled from.  */
  int next;    /* The bin that the results go to.  */
} bin;

/* A deduction that may go into BIN; its graph is computed when its turn comes.
 */
typedef struct
{
  int bin;
  int rule, target; /* The graph is for that member of that rule.  */
  int previous, filler;
} combination;

typedef struct
{
  int bin, target;
  int64_t size;
  bool is_dropped;
} deduction_state;

typedef struct
{
  arena *memory, *scratch;
  const dependencies *d;
  const smallest_trees *trees;
  const relation *masks;
  exact_goal goal;
  exact_result result;
  VEC (deduction_state) states; /* By deduction.  */
  VEC (bin) bins; /* The symbols' lower ones, their upper ones, the rest.  */
  VEC (combination) combinations;
  heap queue;
  workspace *room; /* For the graph of a symbol.  */
  relation *empty; /* By symbol.  */
  long steps;
} search;

static void
offer (search *s, combination c, int64_t size)
{
  heap_push (s->scratch, &s->queue, size, s->combinations.count);
  VEC_PUSH (s->scratch, s->combinations, c);
  s->steps += COMBINATION_STEPS;
}

static void
combine (search *s, int previous, int filler)
{
  const deduction_state *left = &s->states.at[previous];
  const deduction_state *right = &s->states.at[filler];
  int64_t least = s->trees[s->bins.at[right->bin].symbol].whole;
  offer (s,
         (combination){ s->bins.at[left->bin].next,
                        s->result.deductions.at[previous].rule, left->target,
                        previous, filler },
         size_sum (left->size, right->size - least));
}

/* The bin of the graphs that lie beyond that member, as seen from its rule.  */
static int
outer_bin (const search *s, const rule *r, int k)
{
  return r->members.at[k].symbol + (k ? 0 : s->d->g->symbols.count);
}

/* Set up the bins that lead to the graphs that a rule gives member TARGET.  */
static void
add_chain (search *s, int rule_number, int target)
{
  const grammar *g = s->d->g;
  const rule *r = &g->rules.at[rule_number];
  const int *first = s->d->rules[rule_number].first;
  int next = r->members.at[target].symbol + (target ? g->symbols.count : 0);
  for (int k = r->members.count - 1; k >= 0; k--)
    if (k != target && first[k] < first[k + 1])
      {
        int fillers = outer_bin (s, r, k);
        VEC_PUSH (s->scratch, s->bins,
                  (bin){ .symbol = NONE,
                         .member = k,
                         .fillers = fillers,
                         .next = next });
        next = s->bins.count - 1;
        VEC_PUSH (s->scratch, s->bins.at[fillers].waiting, next);
        s->steps += COMBINATION_STEPS;
      }
  offer (s, (combination){ next, rule_number, target, NONE, NONE },
         smallest_with_rule (g, s->trees, rule_number));
}

/* The graph of the rule, with F's member filled in; in the workspace.  */
static relation
fill_in (search *s, deduction f, bool *is_acyclic)
{
  const rule_graph *own = &s->d->rules[f.rule];
  const deduction *deductions = s->result.deductions.at;
  bool is_first = f.previous == NONE;
  relation whole = workspace_copy (
      s->d->room, is_first ? own->needs : deductions[f.previous].graph);
  if (!is_first)
    relation_paste (whole, own->first[f.member], deductions[f.filler].graph);
  *is_acyclic = relation_close (s->d->room, whole) && !own->has_own_cycle;
  if (!is_first)
    relation_isolate (whole, own->first[f.member], own->first[f.member + 1]);
  s->steps += 4 * relation_words (whole);
  return whole;
}

/* Whether GRAPH adds to that bin; if so, drop what it makes needless.  */
static bool
admit (search *s, bin *to, relation graph)
{
  s->steps += to->deductions.count * (1 + relation_words (graph) / 8);
  VEC_EACH (other, to->deductions)
    if (relation_includes (s->result.deductions.at[*other].graph, graph))
      return false;
  if (s->goal == SEEK_SMALLEST_CYCLE)
    return true;
  int kept = 0;
  VEC_EACH (other, to->deductions)
    if (relation_includes (graph, s->result.deductions.at[*other].graph))
      s->states.at[*other].is_dropped = true;
    else
      to->deductions.at[kept++] = *other;
  to->deductions.count = kept;
  return true;
}

static void
add_deduction (search *s, deduction f, deduction_state state)
{
  int number = s->result.deductions.count;
  bin *to = &s->bins.at[state.bin];
  f.graph = relation_copy (s->memory, f.graph);
  s->steps += STORAGE_STEPS * relation_words (f.graph);
  VEC_PUSH (s->memory, s->result.deductions, f);
  VEC_PUSH (s->scratch, s->states, state);
  VEC_PUSH (s->memory, to->deductions, number);
  if (to->symbol == NONE)
    VEC_EACH (filler, s->bins.at[to->fillers].deductions)
      combine (s, number, *filler);
  VEC_EACH (waiting, to->waiting)
    VEC_EACH (previous, s->bins.at[*waiting].deductions)
      combine (s, *previous, number);
}

static void
try_combination (search *s, combination c, int64_t size)
{
  deduction f = { .rule = c.rule, c.previous, NONE, c.filler };
  if (c.previous != NONE)
    {
      if (s->states.at[c.previous].is_dropped
          || s->states.at[c.filler].is_dropped)
        return;
      f.member = s->bins.at[s->states.at[c.previous].bin].member;
    }
  bool is_acyclic;
  f.graph = fill_in (s, f, &is_acyclic);
  if (!is_acyclic && s->goal != SEEK_GRAPHS)
    {
      f.graph = (relation){ 0 };
      s->result.cyclic = s->result.deductions.count;
      VEC_PUSH (s->memory, s->result.deductions, f);
      return;
    }
  bin *to = &s->bins.at[c.bin];
  if (to->symbol != NONE)
    {
      relation part = workspace_copy (s->room, s->empty[to->symbol]);
      relation_project (f.graph, s->d->rules[c.rule].first[c.target], part);
      if (s->masks)
        relation_intersect (part, s->masks[to->symbol]);
      f.graph = part;
    }
  if (admit (s, to, f.graph))
    add_deduction (s, f, (deduction_state){ c.bin, c.target, size, false });
}

/* A member without ports is not filled in, as no graph of it could matter.  */
static void
add_chains (search *s, int rule_number)
{
  const int *first = s->d->rules[rule_number].first;
  if (smallest_with_rule (s->d->g, s->trees, rule_number) < 0)
    return;
  add_chain (s, rule_number, 0);
  if (s->goal == SEEK_GRAPHS)
    for (int k = 1; k < s->d->g->rules.at[rule_number].members.count; k++)
      if (first[k] < first[k + 1] && s->steps < EXACT_TEST_BUDGET)
        add_chain (s, rule_number, k);
}

exact_result
exact_search (arena *memory, const dependencies *d, const smallest_trees *trees,
              const relation *masks, exact_goal goal)
{
  int symbol_count = d->g->symbols.count;
  arena *scratch = arena_new ();
  search s = { .memory = memory,
               .scratch = scratch,
               .d = d,
               .trees = trees,
               .masks = masks,
               .goal = goal,
               .result = { .cyclic = NONE,
                           .lower = NEW_ARRAY (memory, int_vec, symbol_count),
                           .upper = NEW_ARRAY (memory, int_vec, symbol_count) },
               .room = symbol_workspace_new (scratch, d),
               .empty = symbol_graphs_new (scratch, d) };
  for (int i = 0; i < 2 * symbol_count; i++)
    VEC_PUSH (scratch, s.bins, (bin){ .symbol = i % symbol_count });
  VEC_EACH (number, d->useful)
    add_chains (&s, *number);
  while (s.queue.count && s.result.cyclic == NONE
         && s.steps < EXACT_TEST_BUDGET)
    {
      heap_entry next = heap_pop (&s.queue);
      try_combination (&s, s.combinations.at[next.number], next.key);
    }
  s.result.is_decided = !s.queue.count || s.result.cyclic != NONE;
  for (int i = 0; i < symbol_count; i++)
    {
      s.result.lower[i] = s.bins.at[i].deductions;
      s.result.upper[i] = s.bins.at[symbol_count + i].deductions;
    }
  arena_free (scratch);
  return s.result;
}
