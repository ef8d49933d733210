/* The runtime of the stack and the tape, outside any parser.  */

#include <stdlib.h>
#include <string.h>

#include "unit.h"

static int allocations_left = -1;

static void *
limited_malloc (size_t size)
{
  return allocations_left-- ? malloc (size) : NULL;
}

#define YYMALLOC limited_malloc

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "../../runtime/frames.c"
#include "../../runtime/pool.c"
#include "../../runtime/stack/eager.c"
#include "../../runtime/tape.c"
/* NOLINTEND(bugprone-suspicious-include) */

/* State 0 holds the value; state 1 copies it from below; state 2 adds one to
   the value below, by an early statement.  */
const yyag_route yyag_routes[]
    = { { 0, -1, 0, 0, offsetof (yyag_frame, yyvalue) },
        { 1, 0, 0, 0, 0 },
        { 0, -1, 1, 1, offsetof (yyag_frame, yymemos[1]) } };
const unsigned char yyag_route_tables[][YYNSTATES] = { { 0, 1, 2 } };
const yyag_route yyag_early_needs[] = { { 1, 0, 0, 0, 0 } };
const yyag_early yyag_early_list[] = { { 0, 0, 0 }, { 1, 0, 1 } };

static int early_runs;

static long
look_up (yyag_state *yyag, const void *yyss, yyag_depth depth)
{
  const void *found = NULL;
  ck_assert_int_eq (yyag_look_up (yyag, 0, depth, &found, yyss), 0);
  return *(const long *)found;
}

int
yyag_run_early (yyag_state *yyag, int yyearly, yyag_depth yydepth,
                const void *yyss)
{
  early_runs += yyearly;
  yyag->yyframes[yydepth].yymemos[1] = look_up (yyag, yyss, yydepth - 1) + 1;
  return 0;
}

enum
{
  DEPTH = 3000
};

static void
start_frames (yyag_state *state)
{
  state->yypool.yyexhausted = 0;
  yyag_frames_start (state);
  while (state->yycapacity < DEPTH)
    ck_assert_int_eq (yyag_frames_grow (state), 0);
  memset (state->yyframes, 0, DEPTH * sizeof *state->yyframes);
  state->yyframes[0].yyvalue = 100;
}

START_TEST (early_statements_run_once_and_only_when_needed)
{
  yyag_state state;
  yy_state_t states[DEPTH] = { 0 };
  start_frames (&state);
  for (int i = 1; i < DEPTH; i++)
    states[i] = i % 20 ? 1 : 2;
  early_runs = 0;
  ck_assert_int_eq (look_up (&state, states, 1010), 150);
  ck_assert_int_eq (early_runs, 50);
  ck_assert_int_eq (look_up (&state, states, DEPTH - 1), 249);
  ck_assert_int_eq (look_up (&state, states, 1010), 150);
  ck_assert_int_eq (early_runs, 149);
  yyag_frames_free (&state);
}
END_TEST

START_TEST (a_long_search_leaves_shortcuts)
{
  yyag_state state;
  yy_state_t states[DEPTH] = { 0 };
  start_frames (&state);
  memset (states + 1, 1, DEPTH - 1);
  ck_assert_int_eq (look_up (&state, states, DEPTH - 1), 100);
  /* A search that came this far down would now find a zero.  */
  states[DEPTH / 2] = 0;
  ck_assert_int_eq (look_up (&state, states, DEPTH - 100), 100);
  yyag_frames_free (&state);
}
END_TEST

/* State 0 is the bottom, and state 2 has the early statement.  */
const int yyag_eager_lists[] = { 0, 1, 0 };
const yyag_eager_step yyag_eager_steps[] = { { -1, 0 }, { 0, 0 }, { 0, 1 } };
const unsigned char yyag_eager_tables[][YYNSTATES] = { { 0, 1, 2 } };

START_TEST (an_eager_search_ends_where_the_last_one_began)
{
  yyag_state state;
  yy_state_t states[DEPTH] = { 0 };
  start_frames (&state);
  for (int i = 1; i < DEPTH; i++)
    states[i] = i % 20 ? 1 : 2;
  early_runs = 0;
  ck_assert_int_eq (yyag_run_eager (&state, 0, 1010, states), 0);
  ck_assert_int_eq (early_runs, 50);
  /* A search that came this far down would now run one more.  */
  states[981] = 2;
  ck_assert_int_eq (yyag_run_eager (&state, 0, 1030, states), 0);
  ck_assert_int_eq (early_runs, 51);
  yyag_frames_free (&state);
}
END_TEST

START_TEST (the_pool_aligns_and_formats)
{
  yyag_pool pool = { 0 };
  const char *first = yyag_pool_copy (&pool, "first");
  ck_assert_uint_eq (
      (size_t)yyag_pool_allocate (&pool, 1) % _Alignof(max_align_t), 0);
  ck_assert_str_eq (yyag_pool_format (&pool, "%s %d", first, 2), "first 2");
  ck_assert_uint_eq (strlen (yyag_pool_format (&pool, "%50000d", 1)), 50000);
  ck_assert_str_eq (first, "first");
  ck_assert (!pool.yyexhausted);
  yyag_pool_free (&pool);
}
END_TEST

START_TEST (the_pool_falls_back_on_its_reserve)
{
  yyag_pool pool = { .yysafe_depth = DEPTH };
  allocations_left = 0;
  ck_assert_str_eq (yyag_pool_format (&pool, "%d", 42), "42");
  ck_assert (pool.yyexhausted);
  ck_assert_int_eq (pool.yysafe_depth, 0);
  ck_assert_ptr_null (yyag_pool_allocate (&pool, YYAG_RESERVE_SIZE));
  yyag_pool_free (&pool);
  ck_assert_ptr_null (yyag_pool_allocate (&pool, (size_t)-2));
  yyag_pool_free (&pool);
}
END_TEST

static void
append_records (yyag_tape *tape, int count, size_t size)
{
  for (int i = 0; i < count; i++)
    memset (yyag_tape_append (tape, size), 1 + i % 255, size);
}

START_TEST (the_tape_is_read_across_chunks_and_used_again)
{
  yyag_tape tape = { 0 };
  yyag_tape_start (&tape);
  append_records (&tape, 10, 7);
  yyag_handle start = yyag_tape_mark (&tape);
  append_records (&tape, 5000, 7);
  yyag_tape_cut (&tape, start);
  allocations_left = 0;
  append_records (&tape, 3000, 11);
  allocations_left = -1;
  int count = 0;
  for (unsigned char *at = start.yystart; at != tape.yytop;)
    if (*at)
      {
        ck_assert_int_eq (at[10], 1 + count++ % 255);
        at += 11;
      }
    else
      at = yyag_jump_target (at);
  ck_assert_int_eq (count, 3000);
  allocations_left = 0;
  ck_assert_ptr_null (yyag_tape_append (&tape, 1 << 22));
  yyag_tape_free (&tape);
}
END_TEST

START_TEST (outer_events_come_first)
{
  yyag_tape tape = { 0 };
  yyag_event events[3];
  yyag_tape_start (&tape);
  yyag_handle left = yyag_tape_mark (&tape);
  append_records (&tape, 1, 1);
  yyag_tape_add_event (&tape, left, &events[1], 2);
  yyag_handle right = yyag_tape_mark (&tape);
  append_records (&tape, 1, 1);
  yyag_tape_add_event (&tape, right, &events[2], 3);
  yyag_tape_add_event (&tape, left, &events[0], 1);
  unsigned char *at = left.yylink;
  for (int i = 0; i < 3; i++)
    {
      at = yyag_pointer_at (((yyag_event *)at)->yynext);
      ck_assert_ptr_eq (at, &events[i]);
    }
  ck_assert_ptr_eq (tape.yylast_event, at);
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, early_statements_run_once_and_only_when_needed);
  tcase_add_test (tests, a_long_search_leaves_shortcuts);
  tcase_add_test (tests, an_eager_search_ends_where_the_last_one_began);
  tcase_add_test (tests, the_pool_aligns_and_formats);
  tcase_add_test (tests, the_pool_falls_back_on_its_reserve);
  tcase_add_test (tests, the_tape_is_read_across_chunks_and_used_again);
  tcase_add_test (tests, outer_events_come_first);
}
