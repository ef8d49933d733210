/* Shared and packed tables answer as their queries do.  */

#include "chance.h"
#include "schedule/lookup/packing.h"
#include "unit.h"

enum
{
  QUERIES = 30,
  STATES = 40
};

static const query *
random_queries (chance *luck)
{
  query *all = NEW_ARRAY (unit_memory (), query, QUERIES);
  int rarity = 1 + chance_below (luck, 12);
  for (int i = 0; i < QUERIES; i++)
    for (int s = 0; s < STATES; s++)
      if (!chance_below (luck, rarity))
        {
          int onward[] = { NONE, i, i, chance_below (luck, QUERIES) };
          int answer = chance_below (luck, 4) ? 0 : chance_below (luck, 5);
          VEC_PUSH (unit_memory (), all[i],
                    (query_case){ s, answer, onward[chance_below (luck, 4)] });
        }
  return all;
}

static int
packed_entry (const packed_tables *packed, int table, int state_number)
{
  int row = packed->row_of[state_number];
  ck_assert_int_lt (row + 1 + table, packed->checks.count);
  return packed->entries
      .at[packed->checks.at[row + 1 + table] == table ? row + 1 + table : row];
}

START_TEST (each_case_is_found_again)
{
  chance luck = { (uint64_t)_i + 1 };
  const query *all = random_queries (&luck);
  int group_of[QUERIES];
  for (int i = 0; i < QUERIES; i++)
    group_of[i] = i % 3;
  state_tables shared = share_tables (unit_memory (), all, QUERIES,
                                      _i % 2 ? group_of : NULL, STATES);
  packed_tables packed = pack_tables (unit_memory (), &shared);
  for (int i = 0; i < QUERIES; i++)
    VEC_EACH (c, all[i])
      {
        int table = shared.table_of[i];
        table_entry found
            = shared.entries.at[packed_entry (&packed, table, c->state)];
        ck_assert_int_eq (found.answer, c->answer);
        ck_assert_int_eq (found.goes_on ? table + found.shift : NONE,
                          c->onward == NONE ? NONE
                                            : shared.table_of[c->onward]);
      }
}

/* Query I ends in state I, and goes on with itself in all others.  */
START_TEST (tables_that_go_on_with_themselves_share_a_default)
{
  query all[QUERIES] = { 0 };
  for (int i = 0; i < QUERIES; i++)
    for (int s = 0; s < STATES; s++)
      VEC_PUSH (unit_memory (), all[i],
                (query_case){ s, s == i, s == i ? NONE : i });
  state_tables shared
      = share_tables (unit_memory (), all, QUERIES, NULL, STATES);
  ck_assert_int_eq (shared.count, QUERIES);
  ck_assert_int_eq (shared.entries.count, 2);
  ck_assert_int_lt (pack_tables (unit_memory (), &shared).entries.count,
                    5 * QUERIES);
}

START_TEST (queries_without_a_common_state_share_one_table)
{
  query all[QUERIES] = { 0 };
  int group_of[QUERIES];
  for (int i = 0; i < QUERIES; i++)
    {
      VEC_PUSH (unit_memory (), all[i], (query_case){ i, i, NONE });
      group_of[i] = i;
    }
  ck_assert_int_eq (
      share_tables (unit_memory (), all, QUERIES, group_of, STATES).count, 1);
}

void
unit_tests (TCase *tests)
{
  tcase_add_loop_test (tests, each_case_is_found_again, 0, 40);
  tcase_add_test (tests, tables_that_go_on_with_themselves_share_a_default);
  tcase_add_test (tests, queries_without_a_common_state_share_one_table);
}
