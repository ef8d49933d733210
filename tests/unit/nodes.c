/* The runtime of nodes: arenas, and calls that go deeper than the C stack.  */

#include <check.h>
#include <stdlib.h>

static long live_blocks, allowed_blocks;

static void *
counted_malloc (size_t size)
{
  if (allowed_blocks-- == 0)
    return NULL;
  live_blocks++;
  return malloc (size);
}

static void
counted_free (void *memory)
{
  live_blocks--;
  free (memory);
}

#define YYMALLOC counted_malloc
#define YYFREE counted_free
#include "../../runtime/tree/calls.c"
#include "unit.h"

/* A list, as ag-bison would write it: each link adds its number to the sum of
   those before it.  */
enum
{
  END,
  LINK
};

typedef struct
{
  yyag_node base;
  unsigned near;
  long number;
  unsigned char mark;
} link_node;

static yyag_state state, *const yyag = &state;
/* If not null, the end asks this node for its sum.  */
static yyag_node *loop_start;
static int depth, greatest_depth;

static int
sum_of_node (yyag_state *yyag, yyag_node *yynode, int yypoint)
{
  YYAG_SELF (link_node);
  bool is_end = yynode->yyform == END;
  YYAG_ACTIVATE (0, sizeof (long));
  if (!yypoint)
    {
      YYAG_BEGIN (yyself->mark);
      *YYAS (long, yyroom) = yyself->number;
      YYAG_REGISTER (yyout) = 0;
      if (!is_end)
        YYAG_CALL_CHILD (yynear_child (yynode, yyself->near), 0, 1, "list.sum");
      else if (loop_start)
        YYAG_CALL_CHILD (loop_start, 0, 1, "list.start");
    }
  YYAG_REGISTER (yyout) += *YYAS (long, yyroom);
  YYAG_DEACTIVATE ();
  return 0;
}

static int
sum_and_count_depth (yyag_state *yyag, yyag_node *yynode, int yypoint)
{
  if (++depth > greatest_depth)
    greatest_depth = depth;
  int status = sum_of_node (yyag, yynode, yypoint);
  depth--;
  return status;
}

static yyprocedure *const row[] = { sum_and_count_depth };
yyprocedure *const *const yyprocedures[] = { row, row };

static yyag_node *
record_list (long length)
{
  yyag_node *last = NULL;
  for (long i = 0; i <= length; i++)
    {
      link_node *added
          = yyarena_take (&YYAG_FOREST->yynodes, YYAG_ROUND (sizeof *added));
      *added = (link_node){ { last ? LINK : END }, .number = i };
      if (last)
        added->near = yylink_near (YYAG_FOREST, added, last);
      last = &added->base;
    }
  return last;
}

static void
start (void)
{
  state = (yyag_state){ .yyrecords.yyhost = &state };
  allowed_blocks = -1;
  loop_start = NULL;
  greatest_depth = 0;
}

static void
finish (void)
{
  yyarena_free (&YYAG_FOREST->yynodes);
  yyarena_free (&YYAG_FOREST->yyactivations);
  ck_assert_int_eq (live_blocks, 0);
}

START_TEST (a_long_list_needs_few_c_frames)
{
  ck_assert_int_eq (yyevaluate (yyag, record_list (200000)), 0);
  ck_assert_int_eq (YYAG_REGISTER (yyout), 200000L * 200001 / 2);
  ck_assert_int_gt (greatest_depth, 10);
  ck_assert_int_le (greatest_depth, 128);
}
END_TEST

START_TEST (a_cycle_is_named_however_long_it_is)
{
  yyag_node *root = record_list (50000);
  loop_start = yynear_child (root, YYAS (link_node, root)->near);
  ck_assert_int_eq (yyevaluate (yyag, root), YYAG_ABORTED);
  ck_assert_str_eq (state.yymessage,
                    "circular dependency: list.start, list.sum");
}
END_TEST

START_TEST (each_block_of_activations_may_be_refused)
{
  yyag_node *root = record_list (5000);
  allowed_blocks = _i;
  ck_assert_int_eq (yyevaluate (yyag, root), YYAG_EXHAUSTED);
}
END_TEST

START_TEST (a_cut_keeps_one_spare_block_and_all_below_it)
{
  yyarena *nodes = &YYAG_FOREST->yynodes;
  yyag_node *kept = record_list (10);
  char *end = nodes->yytop;
  record_list (100000);
  ck_assert_int_gt (live_blocks, 5);
  yyarena_cut (nodes, end);
  ck_assert_int_eq (live_blocks, 2);
  ck_assert_ptr_eq (yyarena_take (nodes, YYAG_UNIT), end);
  ck_assert_int_eq (yyevaluate (yyag, kept), 0);
  ck_assert_int_eq (YYAG_REGISTER (yyout), 55);
}
END_TEST

START_TEST (a_node_may_be_larger_than_any_block)
{
  yyarena *nodes = &YYAG_FOREST->yynodes;
  char *first = yyarena_take (nodes, YYAG_UNIT);
  record_list (1000);
  yyarena_cut (nodes, first);
  size_t size = 3 * (size_t)YYLARGEST_BLOCK_SIZE;
  char *large = yyarena_take (nodes, size);
  ck_assert_ptr_eq (large + size, nodes->yyend);
  ck_assert_int_eq (live_blocks, 2);
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_checked_fixture (tests, start, finish);
  tcase_add_test (tests, a_long_list_needs_few_c_frames);
  tcase_add_test (tests, a_cycle_is_named_however_long_it_is);
  tcase_add_loop_test (tests, each_block_of_activations_may_be_refused, 0, 4);
  tcase_add_test (tests, a_cut_keeps_one_spare_block_and_all_below_it);
  tcase_add_test (tests, a_node_may_be_larger_than_any_block);
}
