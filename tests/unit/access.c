/* What the analysis of C makes of the first reference in a statement.  */

#include "access/access.h"
#include "access/bodies.h"
#include "unit.h"

static const char prologue[]
    = "#define SET(to, from) to = from\n"
      "#define CLEAR(x) \\\n  SET ((x).flags, 0)\n"
      "#define TOUCH(p) ((p)->seen = 1, other.q = 2)\n"
      "struct entry { char name[8]; char *text; };\n"
      "struct link { struct link *next; int n; };\n"
      "static void mark (struct link *l) { l->n = 1; }\n"
      "static void mark_all (struct link *l) { if (l) mark (l->next); }\n"
      "static int count (struct link *l) { return l ? count (l->next) : 0; }\n"
      "static struct link *last;\n"
      "static void publish (struct link *l) { last = l; }\n"
      "static void drop (struct link *l) { free (l); }\n"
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
  "x = $0; __typeof__ *a = 1;",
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

/* What must be found, and what must not.  */
static const struct
{
  const char *statement;
  unsigned present, absent;
} pointer_uses[] = {
  { "n = sizeof *$0;", 0, ~0U },
  { "$0->n = 1;", USE_STORE, USE_DEEP_STORE | USES_CHANGING },
  { "$0->next->n = 1;", USE_STORE | USE_DEEP_STORE, USES_CHANGING },
  { "struct link *l = $0; l->n++;", USE_STORE, USES_CHANGING },
  { "int *p = &$0; *p = 1;", USE_FILL, USE_ADDRESS_STORED },
  { "n = strlen ($0);", USE_LOOK, USE_HAND | USE_STORE },
  { "strcat ($0, s);", USE_STORE, USE_HAND },
  { "unseen ($0);", USE_HAND | USE_IN_BARE_CALL, USE_SEEN_WRITTEN },
  { "mark ($0);", USE_HAND | USE_SEEN_WRITTEN, USE_FREE },
  { "mark_all ($0);", USE_SEEN_WRITTEN, USE_FREE },
  { "n = count ($0);", USE_LOOK, USE_HAND | USE_STORE },
  { "drop ($0);", USE_FREE, USE_STORE },
  { "last = &$0;", USE_ADDRESS_STORED, USES_CHANGING },
  { "publish (&$0);", USE_ADDRESS_STORED, USE_LEND },
  { "n = count (&$0);", USE_ADDRESS_PASSED, USE_ADDRESS_KEPT | USE_LEND },
};

typedef struct
{
  const accesses *found;
  span reference;
} traced;

static traced
trace (const char *statement)
{
  arena *memory = unit_memory ();
  c_context *context = context_of (
      memory, ctoken_split (memory, span_of_string (memory, prologue)).at);
  read_function_bodies (context);
  span code = span_of_string (memory, arena_printf (memory, "{%s}", statement));
  ctoken_vec tokens = ctoken_split (memory, code);
  const ctoken *t = tokens.at;
  while (t->kind != C_REFERENCE)
    t++;
  return (traced){
    find_untyped_accesses (context, tokens.at, &VEC_LAST (tokens)), t->where
  };
}

static bool
changes_first_reference (const char *statement)
{
  traced t = trace (statement);
  return may_change (t.found, t.reference);
}

START_TEST (follows_pointer)
{
  traced t = trace (pointer_uses[_i].statement);
  unsigned uses = uses_at (t.found, t.reference);
  ck_assert_msg ((uses & (pointer_uses[_i].present | pointer_uses[_i].absent))
                     == pointer_uses[_i].present,
                 "%s: %#x", pointer_uses[_i].statement, uses);
}
END_TEST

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
  tcase_add_loop_test (tests, follows_pointer, 0,
                       sizeof pointer_uses / sizeof *pointer_uses);
}
