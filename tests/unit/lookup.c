/* The runtime of lookups, outside any parser.  */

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

#include "../../runtime/stack/eager.c"
#include "../../runtime/stack/frames.c"

enum
{
  DEPTH = 3000
};

/* What each state says of the value.  */
enum
{
  HOLDS,
  COPIES,
  ADDS_ONE,    /* By early statement 1.  */
  ADDS_THREE,  /* By statement 2, which adds two to what statement 1 gives.  */
  HAS_INITIAL, /* Statement 3 gives 7.  */
};

const yyag_route yyag_routes[]
    = { { 0, YYAG_END, 0, -1, offsetof (yyag_frame, yyvalue) },
        { 1, 0, 0, -1, 0 },
        { 0, YYAG_END, 1, 1, offsetof (yyag_frame, yymemos[1]) },
        { 0, YYAG_END, 2, 0, offsetof (yyag_frame, yymemos[0]) },
        { 0, YYAG_END, 3, 2, offsetof (yyag_initial, yymemo) } };
const yyag_route yyag_early_needs[]
    = { { 1, 0, 0, -1, 0 }, { 0, YYAG_END, 1, 1, 0 } };
const yyag_early yyag_early_list[]
    = { { 0, 0, 0 }, { 1, 0, 1 }, { 0, 1, 1 }, { 2, 0, 0 } };
const int yyag_eager_lists[] = { 0, 1, 0 };
const yyag_eager_step yyag_eager_steps[]
    = { { YYAG_END, 0 }, { 0, 0 }, { 0, 1 } };

static yyag_state parse;
static yy_state_t states[DEPTH];
static int early_runs, entries_read;

int
yyag_route_entry (int yywhich, int yystate)
{
  entries_read++;
  return yywhich + yystate;
}

int
yyag_eager_entry (int yywhich, int yystate)
{
  return yywhich + yystate;
}

static long
look_up (yyag_depth depth)
{
  const void *found = NULL;
  ck_assert_int_eq (yyag_look_up (&parse, 0, depth, &found, states), 0);
  return *(const long *)found;
}

int
yyag_run_early (yyag_state *yyag, int yyearly, yyag_depth yydepth,
                const void *yyss)
{
  long *memos = yyag->yyframes[yydepth].yymemos;
  YY_USE (yyss);
  early_runs++;
  if (yyearly == 1)
    memos[1] = look_up (yydepth - 1) + 1;
  else if (yyearly == 2)
    memos[0] = memos[1] + 2;
  else
    yyag->yyinitial.yymemo = 7;
  return 0;
}

static void
push (int depth, int state_number)
{
  states[depth] = (yy_state_t)state_number;
  memset (parse.yyframes[depth].yyflags, 0, sizeof parse.yyframes->yyflags);
}

/* The bottom holds 100, every twentieth state is RARE, and the others copy.  */
static void
start (int rare)
{
  memset (&parse, 0, sizeof parse);
  allocations_left = -1;
  yyag_frames_start (&parse);
  while (parse.yycapacity < DEPTH)
    ck_assert_int_eq (yyag_frames_grow (&parse), 0);
  for (int i = 0; i < DEPTH; i++)
    push (i, !i ? HOLDS : i % 20 ? COPIES : rare);
  parse.yyframes[0].yyvalue = 100;
  early_runs = 0;
}

static void
finish (void)
{
  yyag_shortcuts_free (&parse);
  yyag_frames_free (&parse);
}

START_TEST (early_statements_run_once_and_only_when_needed)
{
  start (ADDS_ONE);
  ck_assert_int_eq (look_up (1010), 150);
  ck_assert_int_eq (early_runs, 50);
  ck_assert_int_eq (look_up (DEPTH - 1), 249);
  ck_assert_int_eq (look_up (1010), 150);
  ck_assert_int_eq (early_runs, 149);
  finish ();
}

START_TEST (statements_wait_for_others_in_their_own_frame)
{
  start (ADDS_THREE);
  ck_assert_int_eq (look_up (1010), 250);
  ck_assert_int_eq (early_runs, 100);
  finish ();
}

START_TEST (an_initial_memo_lies_outside_the_frames)
{
  start (ADDS_ONE);
  push (0, HAS_INITIAL);
  ck_assert_int_eq (look_up (45), 9);
  ck_assert_int_eq (look_up (5), 7);
  ck_assert_int_eq (early_runs, 3);
  finish ();
}

START_TEST (a_growing_stack_takes_constant_time_for_each_lookup)
{
  start (COPIES);
  entries_read = 0;
  for (int i = 0; i < DEPTH; i++)
    ck_assert_int_eq (look_up (i), 100);
  ck_assert_int_lt (entries_read, 20 * DEPTH);
  finish ();
}

START_TEST (the_shortcuts_of_popped_frames_are_not_taken)
{
  start (COPIES);
  ck_assert_int_eq (look_up (200), 100);
  for (int i = 100; i <= 200; i++)
    push (i, i > 100 ? COPIES : HOLDS);
  parse.yyframes[100].yyvalue = 5;
  /* Stamp the new frames, as a lookup in another table would.  */
  for (int i = 101; i <= 200; i++)
    {
      YYAG_SET (parse.yyframes[i], YYAG_STAMPED);
      parse.yyframes[i].yystamp = ++parse.yylast_stamp;
    }
  ck_assert_int_eq (look_up (200), 5);
  finish ();
}

START_TEST (without_memory_a_lookup_works_and_the_parse_then_stops)
{
  start (COPIES);
  allocations_left = 0;
  ck_assert_int_eq (look_up (200), 100);
  ck_assert_int_eq (parse.yypool.yysafe_depth, 0);
  ck_assert_int_eq (yyag_frames_grow (&parse), YYAG_EXHAUSTED);
  finish ();
}

START_TEST (an_eager_search_ends_where_the_last_one_began)
{
  start (ADDS_ONE);
  ck_assert_int_eq (yyag_run_eager (&parse, 0, 1010, states), 0);
  ck_assert_int_eq (early_runs, 50);
  /* A search that came this far down would now run one more.  */
  states[981] = ADDS_ONE;
  ck_assert_int_eq (yyag_run_eager (&parse, 0, 1030, states), 0);
  ck_assert_int_eq (early_runs, 51);
  finish ();
}

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, early_statements_run_once_and_only_when_needed);
  tcase_add_test (tests, statements_wait_for_others_in_their_own_frame);
  tcase_add_test (tests, an_initial_memo_lies_outside_the_frames);
  tcase_add_test (tests, a_growing_stack_takes_constant_time_for_each_lookup);
  tcase_add_test (tests, the_shortcuts_of_popped_frames_are_not_taken);
  tcase_add_test (tests,
                  without_memory_a_lookup_works_and_the_parse_then_stops);
  tcase_add_test (tests, an_eager_search_ends_where_the_last_one_began);
}
