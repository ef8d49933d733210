/* Whether two queries agree depends on the tables of their onward queries.  So
   they start in a few tables, which are split greedily until nothing changes.
   Each round costs the number of cases times that of tables.

   To start with one table often ends with very few.  But where groups must part
   anyway, it mixes them first, and ends with many times more.  So both starts
   are tried.  */

#include "schedule/lookup/state_tables.h"

#include <limits.h>

#include "support/intern.h"

/* One round of splitting.  */
typedef struct
{
  arena *memory;
  int states;
  interner *outcomes; /* Pairs of an answer and an onward table.  */
  VEC (int *) tables; /* Each by state: an outcome, or NONE.  */
  int_vec parents;    /* By table: the one of the last round that it is from. */
} splitter;

static void
add_table (splitter *s, int parent)
{
  VEC_PUSH (s->memory, s->tables, arena_ints (s->memory, s->states, NONE));
  VEC_PUSH (s->memory, s->parents, parent);
}

static bool
fits (const query *q, const int *outcomes, const int *table)
{
  for (int i = 0; i < q->count; i++)
    if (table[q->at[i].state] != NONE && table[q->at[i].state] != outcomes[i])
      return false;
  return true;
}

/* Enter Q in the first part of the table PARENT that has room, and return that
   part.  TABLE_OF is by query, from the last round.  */
static int
enter (splitter *s, const query *q, int parent, const int *table_of)
{
  int *outcomes = arena_ints (s->memory, q->count, 0);
  for (int i = 0; i < q->count; i++)
    {
      const query_case *c = &q->at[i];
      int key[] = { c->answer, c->onward == NONE ? NONE : table_of[c->onward] };
      outcomes[i] = interner_add (s->outcomes, key, sizeof key);
    }
  int t = parent;
  while (
      t < s->tables.count
      && (s->parents.at[t] != parent || !fits (q, outcomes, s->tables.at[t])))
    t++;
  if (t == s->tables.count)
    add_table (s, parent);
  for (int i = 0; i < q->count; i++)
    s->tables.at[t][q->at[i].state] = outcomes[i];
  return t;
}

/* Return whether the number of tables has grown.  */
static bool
split (arena *memory, const query *queries, int count, state_tables *result)
{
  splitter s = { arena_new (), .states = result->states };
  s.outcomes = interner_new (s.memory);
  for (int t = 0; t < result->count; t++)
    add_table (&s, t);
  int *chosen = arena_ints (memory, count, 0);
  for (int i = 0; i < count; i++)
    chosen[i] = enter (&s, &queries[i], result->table_of[i], result->table_of);
  bool has_grown = s.tables.count > result->count;
  result->count = s.tables.count;
  result->table_of = chosen;
  arena_free (s.memory);
  return has_grown;
}

static void
fill_in (arena *memory, const query *queries, int count, state_tables *result)
{
  arena *scratch = arena_new ();
  interner *known = interner_new (scratch);
  result->entry_at = NEW_ARRAY (memory, int *, result->count);
  for (int t = 0; t < result->count; t++)
    result->entry_at[t] = arena_ints (memory, result->states, NONE);
  for (int i = 0; i < count; i++)
    VEC_EACH (c, queries[i])
      {
        int t = result->table_of[i];
        bool goes_on = c->onward != NONE;
        int shift = goes_on ? result->table_of[c->onward] - t : 0;
        int key[] = { c->answer, goes_on, shift };
        int number = interner_add (known, key, sizeof key);
        if (number == result->entries.count)
          VEC_PUSH (memory, result->entries,
                    (table_entry){ c->answer, goes_on, shift });
        result->entry_at[t][c->state] = number;
      }
  arena_free (scratch);
}

/* Give up on reaching ENOUGH tables.  */
static state_tables
split_from (arena *memory, const query *queries, int count, const int *group_of,
            int states, int enough)
{
  state_tables result
      = { 0, states, .table_of = arena_ints (memory, count, 0) };
  for (int i = 0; i < count; i++)
    {
      result.table_of[i] = group_of ? group_of[i] : 0;
      if (result.table_of[i] >= result.count)
        result.count = result.table_of[i] + 1;
    }
  while (result.count < enough && split (memory, queries, count, &result))
    continue;
  return result;
}

state_tables
share_tables (arena *memory, const query *queries, int count,
              const int *group_of, int states)
{
  state_tables best
      = split_from (memory, queries, count, group_of, states, INT_MAX);
  if (group_of)
    {
      state_tables mixed
          = split_from (memory, queries, count, NULL, states, best.count);
      if (mixed.count < best.count)
        best = mixed;
    }
  fill_in (memory, queries, count, &best);
  return best;
}
