/* Which early statements share a memo, and which claims are refuted.  */

#include "emit/bare.h"
#include "schedule/stack_or_tree.h"
#include "support/files.h"
#include "support/process.h"
#include "unit.h"

#define TEST_RULE "test: 'a' %attr { use ($$.yes, $$.no); };\n"
#define LABELS "%inh <char *> yes, no\n%%\n"

typedef struct
{
  const grammar *g;
  placed result;
} outcome;

static outcome
placement_of (const char *content)
{
  arena *memory = unit_memory ();
  const grammar *g = unit_grammar (content);
  ck_assert (file_write ("bare.y", emit_bare (memory, g, KEEP_COLUMNS)));
  const char *arguments[] = { BISON_PATH, "-Wnone", "--xml", "bare.y" };
  ck_assert (
      process_run (memory, &(process){ .arguments = { arguments, 4, 4 } }));
  const automaton *states = automaton_read (
      memory, diagnostics_new (memory, stderr), g, "bare.xml");
  return (outcome){ g, place_attributes (
                           memory, g, io_graphs_compute (memory, g), states) };
}

/* The memo of each early statement that reads nothing, and then the attributes
   in the tree.  */
static const char *
memos_of (const char *content)
{
  outcome seen = placement_of (content);
  text *out = text_new (unit_memory ());
  VEC_EACH (e, seen.result.lookups->early)
    if (!seen.g->rules.at[e->rule].statements.at[e->statement].reads.count)
      text_printf (out, "%d ", e->memo);
  text_putc (out, '|');
  for (int a = 0; a < seen.g->attributes.count; a++)
    if (seen.result.where->in_tree[a] && !attribute_family (seen.g, a)->is_walk)
      text_printf (out, " %s", attribute_label (unit_memory (), seen.g, a));
  return out->bytes;
}

START_TEST (rules_that_start_alike_share_each_call)
{
  ck_assert_str_eq (
      memos_of (LABELS
                "top: test ';' %attr { $1.yes = fresh (); $1.no = fresh (); }\n"
                "   | test '?' %attr { $1.yes = fresh (); $1.no = fresh (); "
                "};\n" TEST_RULE),
      "0 1 0 1 |");
}

START_TEST (other_code_goes_to_the_tree_alone)
{
  ck_assert_str_eq (
      memos_of (LABELS
                "top: test ';' %attr { $1.yes = fresh (); $1.no = fresh (); }\n"
                "   | test '?' %attr { $1.yes = fresh (); $1.no = stale (); "
                "};\n" TEST_RULE),
      "0 0 | test.no");
}

START_TEST (the_same_code_needs_the_same_arguments)
{
  ck_assert_str_eq (memos_of (LABELS
                              "top: test ';' %attr { char *p = \"p\"; $1.yes = "
                              "f (p); $1.no = 0; }\n"
                              "   | test '?' %attr { char *p = \"q\"; $1.yes = "
                              "f (p); $1.no = 0; };\n" TEST_RULE),
                    "0 0 | test.yes");
}

#define THROUGH_A_THIRD(Value)                                                 \
  LABELS                                                                       \
  "top: test ';' %attr { char *n = " Value "; $1.yes = n; $1.no = n; }\n"      \
  "   | test '?' %attr { char *t = " Value ", *f = " Value ";\n"               \
  "                      $1.yes = t; $1.no = f; };\n" TEST_RULE

START_TEST (two_calls_are_not_joined_through_a_third)
{
  ck_assert_str_eq (memos_of (THROUGH_A_THIRD ("fresh ()")),
                    "| test.yes test.no");
}

START_TEST (two_plain_statements_may_be_one)
{
  ck_assert_str_eq (memos_of (THROUGH_A_THIRD ("0")), "0 0 0 |");
}

START_TEST (two_calls_are_not_joined_through_copies)
{
  ck_assert_str_eq (
      memos_of ("%inh <char *> yes, no: both\n%inh <char *> to: jump\n%%\n"
                "top: both %attr { $1.yes = fresh (); $1.no = fresh (); };\n"
                "both: jump 'y' %attr { $1.to = $$.yes; }\n"
                "    | jump 'n' %attr { $1.to = $$.no; };\n"
                "jump: 'j' %attr { use ($$.to); };\n"),
      "0 1 | jump.to");
}

START_TEST (the_reason_names_both_calls)
{
  outcome seen = placement_of (THROUGH_A_THIRD ("fresh ()"));
  int a = 0;
  while (attribute_family (seen.g, a)->is_walk
         || !seen.result.where->in_tree[a])
    a++;
  reason why = seen.result.where->reasons[a];
  ck_assert_int_eq (why.kind, REASON_STATE);
  ck_assert_str_eq (
      rule_label (unit_memory (), seen.g, &seen.g->rules.at[why.rule]),
      "top: test '?'");
  ck_assert_int_eq (why.other_rule, why.rule);
  ck_assert_int_ne (why.other_statement, why.statement);
}

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, rules_that_start_alike_share_each_call);
  tcase_add_test (tests, other_code_goes_to_the_tree_alone);
  tcase_add_test (tests, the_same_code_needs_the_same_arguments);
  tcase_add_test (tests, two_calls_are_not_joined_through_a_third);
  tcase_add_test (tests, two_plain_statements_may_be_one);
  tcase_add_test (tests, two_calls_are_not_joined_through_copies);
  tcase_add_test (tests, the_reason_names_both_calls);
}
