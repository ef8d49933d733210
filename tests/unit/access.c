/* Which uses of $0 --migrate takes for writes.  */

#include "access/access.h"
#include "unit.h"

static const char prologue[]
    = "#define SET(to, from) to = from\n"
      "#define CLEAR(x) \\\n  SET ((x).flags, 0)\n"
      "#define TOUCH(p) ((p)->seen = 1, other.q = 2)\n"
      "struct entry { char name[8]; char *text; };\n"
      "void report (int level, const YYLTYPE *where, char const *what, ...);\n";

static const char *const writes[] = {
  "$0 = 1;",        "$0 |= 1;",          "++$0;",
  "$0--;",          "*$0++ = 1;",        "($0) = 1;",
  "if (c) $0 = 1;", "if (c) ($0) = 1;",  "$0.a.b <<= 1;",
  "($0).a = 1;",    "$0.cells[i] = 1;",  "f (&$0);",
  "f (&($0.a));",   "f ((void *) &$0);", "return &@0;",
  "f ($0.name);",   "*$0.name = 0;",     "$0.items.clear ();",
  "SET ($0, 1);",   "CLEAR ($0);",       "report (0, 0, 0, &@0);",
};

static const char *const reads[] = {
  "x = $0;",
  "x = $0 == 1;",
  "$0->a = 1;",
  "$0.next->a++;",
  "++$0->count;",
  "*$0 = 1;",
  "*(int *) $0 = 1;",
  "$0[i] = 1;",
  "a[$0] = 1;",
  "f (&$0->a);",
  "x = mask & $0;",
  "x = (a | b) & $0;",
  "if ($0) ++x;",
  "$0 (1);",
  "f ($0.text, $0.name[0]);",
  "SET (x, $0);",
  "TOUCH ($0);",
  "report (g (1, 2), &@0, 0);",
  "report (1, 0, $0.name);",
};

static bool
changes_first_reference (const char *statement)
{
  arena *memory = unit_memory ();
  c_context *context = context_of (
      memory, ctoken_split (memory, span_of_string (memory, prologue)).at);
  span code = span_of_string (memory, arena_printf (memory, "{%s}", statement));
  ctoken_vec tokens = ctoken_split (memory, code);
  const ctoken *t = tokens.at;
  while (t->kind != C_REFERENCE)
    t++;
  return may_change (
      find_untyped_accesses (context, tokens.at, &VEC_LAST (tokens)), t->where);
}

START_TEST (finds_write)
{
  ck_assert_msg (changes_first_reference (writes[_i]), "%s", writes[_i]);
}
END_TEST

START_TEST (lets_read_pass)
{
  ck_assert_msg (!changes_first_reference (reads[_i]), "%s", reads[_i]);
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_loop_test (tests, finds_write, 0, sizeof writes / sizeof *writes);
  tcase_add_loop_test (tests, lets_read_pass, 0, sizeof reads / sizeof *reads);
}
