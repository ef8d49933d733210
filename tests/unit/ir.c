/* Lifetimes and signatures in the intermediate form, and the C that it prints
 * as.  */

#include <string.h>

#include "emit/ir/dump.h"
#include "emit/ir/print.h"
#include "emit/ir/signature.h"
#include "unit.h"

static const char content[]
    = "%syn <int> v: top e\n"
      "%%\n"
      "top: e %attr { int idle = 1; $$.v = f ($1.v); } ;\n"
      "e: 'x' %attr { $$.v = 1; } ;\n";

static ir_place
in_variable (void *context, int occurrence_number)
{
  (void)context;
  return ir_occurrence (PLACE_VARIABLE, occurrence_number);
}

static ir_sequence *
lower_top (void)
{
  const grammar *g = unit_grammar (content);
  const rule *r = &g->rules.at[1];
  int own = r->members.at[0].first_occurrence;
  int child = r->members.at[1].first_occurrence;
  ir_sequence *s = ir_sequence_new (unit_memory (), g, r);
  ir_visit (s, 1, 0);
  ir_copy (s, in_variable (NULL, child), ir_occurrence (PLACE_REGISTER, child));
  for (int i = 0; i < r->statements.count; i++)
    ir_run (s, i, in_variable, NULL);
  ir_copy (s, ir_occurrence (PLACE_NODE, own), in_variable (NULL, own));
  ir_copy (s, ir_occurrence (PLACE_REGISTER, own), in_variable (NULL, own));
  ir_decide_lifetimes (s);
  return s;
}

START_TEST (only_the_last_copy_of_a_temporary_moves)
{
  text *out = text_new (unit_memory ());
  ir_dump (out, lower_top (), 0);
  ck_assert_str_eq (out->bytes, "visit 1 of $1 ?\n"
                                "initialize variable $1.v\n"
                                "copy variable $1.v <- register $1.v\n"
                                "initialize variable idle\n"
                                "run #0 variable idle\n"
                                "destroy variable idle\n"
                                "initialize variable $$.v\n"
                                "run #1 variable $$.v <- variable $1.v ?\n"
                                "destroy variable $1.v\n"
                                "copy node $$.v <- variable $$.v\n"
                                "move register $$.v <- variable $$.v\n");
}
END_TEST

static const char *
spell (const ir_printer *p, ir_place at)
{
  (void)p;
  return at.kind == PLACE_NODE ? "field" : "reg";
}

static void
write_call (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "visit (%d);", step->member);
}

START_TEST (the_store_spells_the_places)
{
  const ir_sequence *s = lower_top ();
  writer *w = writer_new (unit_memory (), s->g, 0);
  ir_print (&(ir_printer){ w, s, .spell = spell, .write_call = write_call });
  static const char *const wanted[]
      = { "visit (1);", "int yy1_v = reg;", "YY_USE (yy_idle);",
          "int yy0_v;", "f (yy1_v)",        "field",
          "reg" };
  const char *rest = w->out->bytes;
  for (size_t i = 0; i < sizeof wanted / sizeof *wanted; i++)
    {
      rest = strstr (rest, wanted[i]);
      ck_assert_msg (rest, "no %s in\n%s", wanted[i], w->out->bytes);
    }
}
END_TEST

/* The one statement of a rule, as a sequence.  Null if it has no signature.  */
static const text *
signature_of (const grammar *g, int rule_number)
{
  ir_sequence *s
      = ir_sequence_new (unit_memory (), g, &g->rules.at[rule_number]);
  text *key = text_new (unit_memory ());
  ir_run (s, 0, in_variable, NULL);
  return ir_sign (key, s) ? key : NULL;
}

static bool
is_same_text (const text *left, const text *right)
{
  return left->length == right->length
         && !memcmp (left->bytes, right->bytes, left->length);
}

START_TEST (only_equal_default_code_has_one_signature)
{
  const grammar *g = unit_grammar ("%collect <int> n { 0 } { $1 + $2 }: e\n"
                                   "%%\n"
                                   "e: 'a' e e | 'b' e e | e 'c' e\n"
                                   " | 'x' %attr { $$.n = 1; } ;\n");
  ck_assert (is_same_text (signature_of (g, 1), signature_of (g, 2)));
  ck_assert (!is_same_text (signature_of (g, 1), signature_of (g, 3)));
  ck_assert_ptr_null (signature_of (g, 4));
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, only_the_last_copy_of_a_temporary_moves);
  tcase_add_test (tests, the_store_spells_the_places);
  tcase_add_test (tests, only_equal_default_code_has_one_signature);
}
