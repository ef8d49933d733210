/* The automaton, as read from what bison reports on the bare grammar.  */

#include "analysis/automaton.h"
#include "emit/bare.h"
#include "support/files.h"
#include "support/process.h"
#include "unit.h"

static void
write_report (const grammar *g)
{
  arena *memory = unit_memory ();
  ck_assert (file_write ("bare.y", emit_bare (memory, g, KEEP_COLUMNS)));
  const char *arguments[] = { BISON_PATH, "-Wnone", "--xml", "bare.y" };
  ck_assert (
      process_run (memory, &(process){ .arguments = { arguments, 4, 4 } }));
}

static const automaton *
automaton_of (const grammar *g)
{
  arena *memory = unit_memory ();
  write_report (g);
  const automaton *read = automaton_read (
      memory, diagnostics_new (memory, stderr), g, "bare.xml");
  ck_assert_ptr_nonnull (read);
  return read;
}

/* A line for each item: its state, its rule and its dot.  */
static const char *
items_of (const char *content)
{
  const grammar *g = unit_grammar (content);
  const automaton *read = automaton_of (g);
  text *out = text_new (unit_memory ());
  for (int i = 0; i < read->states.count; i++)
    VEC_EACH (each, read->states.at[i].items)
      text_printf (out, "%d %s @%d\n", i,
                   rule_label (unit_memory (), g, &g->rules.at[each->rule]),
                   each->dot);
  return out->bytes;
}

START_TEST (useless_and_midrule_rules_take_their_numbers)
{
  ck_assert_str_eq (items_of ("%% s: 'a' {} t; lost: lost; t: \"\xe9\" u; u:;"),
                    "0 $accept: s @0\n"
                    "1 s: 'a' $@1 t @1\n"
                    "3 s: 'a' $@1 t @2\n"
                    "5 t: \"\xe9\" u @1\n");
}

START_TEST (the_token_that_picks_a_start_symbol_is_not_counted)
{
  ck_assert_str_eq (items_of ("%start a b %% a: 'x' b; b:;"),
                    "1 $accept: a @0\n"
                    "2 $accept: b @0\n"
                    "3 a: 'x' b @1\n");
}

START_TEST (predecessors_lead_to_a_state)
{
  const automaton *read = automaton_of (unit_grammar ("%% s: 'a' s | 'b';"));
  const int_vec *after_a = &read->states.at[1].predecessors;
  ck_assert (int_vec_equal (after_a, &(int_vec){ (int[]){ 0, 1 }, 2, 2 }));
  ck_assert_int_eq (read->states.at[0].predecessors.count, 0);
}

START_TEST (a_report_that_is_cut_short_is_an_error)
{
  text *cut = text_new (unit_memory ());
  text_puts (cut, "<automaton><state number=\"0\">");
  ck_assert (file_write ("cut.xml", cut));
  diagnostics *log = diagnostics_new (unit_memory (), NULL);
  ck_assert_ptr_null (
      automaton_read (unit_memory (), log, unit_grammar ("%% s:;"), "cut.xml"));
  ck_assert_int_eq (diagnostics_errors (log), 1);
}

/* Each is a grammar that we must read just as bison does.  */
static const char *const oddities[] = {
  "%% s: 'a' // \\\n | 'b';",
  "%% s: 'a' // \\ \r\n 'b';",
  "%token A // \\\n B\n%% s: A B;",
  "%% s: 'a' /* *\\\n/ 'b' */ 'c';",
  "%% s: 'a' /*/ 'b' */ 'c' /**/ 'd';",
  "%% s: 'a'[x // \\\n] 'b' 'c'[y];",
  "%% s: 'a'[/* *\\\n/ ] */ x] 'b';",
  "%% s: 'a' { // \\\n }\n } 'b';",
  "%% s , : 'a' , [x] t; t[, y] , : <int> , {} 'b' %prec , 'a';",
  "%token A _(\"a\" b\") B\n%% s: A B;",
  "%token A \"\\x41\" '+' \"plus\"\n%% s: A \"A\" '+' \"plus\";",
  "%% s: '\\x41' 'A' '\\351' '\t' ' ' '\\'' \"<\xe9\t\xc3\xa9&\";",
  "%% s: error YYerror YYUNDEF YYEOF;",
  "%token END 0 \"end\"\n%% s: { $$ = 1; } END {} {};",
};

START_TEST (odd_text_gives_the_rules_that_bison_sees)
{
  automaton_of (unit_grammar (oddities[_i]));
}

/* Our grammar, and the one whose report we are given.  */
static const char *const mismatches[][2] = {
  { "%% s: 'a';", "%% s: 'b';" },
  { "%% s: \"\xe9\";", "%% s: \"\xe8\";" },
  { "%% s: 'a';", "%% t: 'a';" },
  { "%% s: 'a';", "%% s: 'a' 'a';" },
  { "%% s: 'a' 'a';", "%% s: 'a';" },
  { "%% s: 'a';", "%% s: 'a' | 'b';" },
  { "%% s: 'a' | 'b';", "%% s: 'a';" },
  { "%% s: 'a' | 'b';", "%% s: 'b' | 'a';" },
  { "%% s: 'a' 'b';", "%% s: 'a' {} 'b';" },
  { "%% s: {} 'a' 'b';", "%% s: 'a' {} 'b';" },
  { "%% s: t u; t: 'a'; u: 'a';", "%% s: t u; u: 'a'; t: 'a';" },
  { "%% s: 'a'; useless: 'b';", "%% s: 'a'; useless: 'c';" },
  { "%start s %% s: t; t: s |;", "%start t %% s: t; t: s |;" },
};

START_TEST (the_report_on_other_rules_is_an_error)
{
  write_report (unit_grammar (mismatches[_i][1]));
  diagnostics *log = diagnostics_new (unit_memory (), NULL);
  ck_assert_ptr_null (automaton_read (
      unit_memory (), log, unit_grammar (mismatches[_i][0]), "bare.xml"));
  ck_assert_int_eq (diagnostics_errors (log), 1);
}

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, useless_and_midrule_rules_take_their_numbers);
  tcase_add_test (tests, the_token_that_picks_a_start_symbol_is_not_counted);
  tcase_add_test (tests, predecessors_lead_to_a_state);
  tcase_add_test (tests, a_report_that_is_cut_short_is_an_error);
  tcase_add_loop_test (tests, odd_text_gives_the_rules_that_bison_sees, 0,
                       sizeof oddities / sizeof *oddities);
  tcase_add_loop_test (tests, the_report_on_other_rules_is_an_error, 0,
                       sizeof mismatches / sizeof *mismatches);
}
