/* The runtime of the pool and the tape, outside any parser.  */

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
#include "../../runtime/pool.c"
#include "../../runtime/tape/scratch.c"
#include "../../runtime/tape/tape.c"
/* NOLINTEND(bugprone-suspicious-include) */

enum
{
  DEPTH = 3000
};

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
  tcase_add_test (tests, the_pool_aligns_and_formats);
  tcase_add_test (tests, the_pool_falls_back_on_its_reserve);
  tcase_add_test (tests, the_tape_is_read_across_chunks_and_used_again);
  tcase_add_test (tests, outer_events_come_first);
}
