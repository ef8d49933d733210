/* What the text of a grammar resolves to.  */

#include <string.h>

#include "support/text.h"
#include "unit.h"

static const rule *
find_rule (const grammar *g, const char *label)
{
  VEC_EACH (r, g->rules)
    if (!strcmp (rule_label (unit_memory (), g, r), label))
      return r;
  ck_abort_msg ("no rule %s", label);
}

static const symbol *
find_symbol (const grammar *g, const char *name)
{
  VEC_EACH (s, g->symbols)
    if (!strcmp (s->name, name))
      return s;
  ck_abort_msg ("no symbol %s", name);
}

static void
put_occurrences (text *out, const grammar *g, const rule *r, int_vec list)
{
  VEC_EACH (o, list)
    text_printf (out, "%s ", occurrence_label (out->memory, g, r, *o));
}

/* "targets < reads ;" for each statement of a rule.  */
static const char *
statements (const grammar *g, const char *label)
{
  const rule *r = find_rule (g, label);
  text *out = text_new (unit_memory ());
  VEC_EACH (s, r->statements)
    {
      put_occurrences (out, g, r, s->targets);
      text_puts (out, "< ");
      put_occurrences (out, g, r, s->reads);
      text_puts (out, "; ");
    }
  return out->bytes;
}

static const char *
attributes (const grammar *g)
{
  text *out = text_new (unit_memory ());
  for (int a = 0; a < g->attributes.count; a++)
    text_printf (out, "%s ", attribute_label (out->memory, g, a));
  return out->bytes;
}

START_TEST (defaults_of_each_kind)
{
  const grammar *g = unit_grammar (
      "%inh <int> i: p x  %syn <int> s: p y  %chain <int> c: p x y\n"
      "%backchain <int> b: p x y  %collect <int> t { 0 } { $1 + $2 }: p x y\n"
      "%% top: p %attr { $1.i = $1.c = $1.b = 0; };\n"
      "p: x ',' y; x: 'x'; y: 'y' %attr { $$.s = 1; };");
  ck_assert_str_eq (statements (g, "p: x ',' y"),
                    "$$.s < $3.s ; $$.c < $3.c ; $$.b < $1.b ; "
                    "$$.t < $1.t $3.t ; $1.i < $$.i ; $1.c < $$.c ; "
                    "$1.b < $3.b ; $3.c < $1.c ; $3.b < $$.b ; ");
}
END_TEST

START_TEST (a_default_converts_between_types)
{
  const grammar *g
      = unit_grammar ("%syn <double> v: a  %syn <int> v: b  %syn <char*> s: a  "
                      "%syn <char *> s: b"
                      "%% a: b; b: 'x' %attr { $$.v = 1; $$.s = 0; };");
  const rule *r = find_rule (g, "a: b");
  ck_assert_int_eq (r->statements.at[0].kind, STATEMENT_EQUATION);
  ck_assert_str_eq (statements (g, "a: b"), "$$.v < $1.v ; $$.s < $1.s ; ");
  ck_assert_int_eq (r->statements.at[1].kind, STATEMENT_COPY);
}
END_TEST

START_TEST (lists_are_inferred)
{
  const grammar *g
      = unit_grammar ("%inh <int> down  %syn <int> up  %syn <int> up: leaf\n"
                      "%% top: a other %attr { $1.down = 0; show ($1.up); };\n"
                      "a: b; b: leaf other; other: 'o';\n"
                      "leaf: 'x' %attr { $$.up = $$.down; };");
  ck_assert_str_eq (attributes (g), "top.effects top.effects a.down a.up "
                                    "b.down b.up leaf.down leaf.up ");
}
END_TEST

START_TEST (references_hide_in_comments_and_literals)
{
  const grammar *g = unit_grammar (
      "%syn <int> a, b: x %% x: 'x' %attr { $$.b = 1; // $$.a = }\n"
      "$$.a = f (\"$$.b}\", '}') /* $$.b */ + (int[]) <% 1 %><:0:>; };");
  ck_assert_str_eq (statements (g, "x: 'x'"), "$$.b < ; $$.a < ; ");
}
END_TEST

START_TEST (a_statement_reads_its_own_results_for_free)
{
  const grammar *g = unit_grammar (
      "%code { typedef struct { int n; } P; } %syn <P> a, b: x "
      "%% x: 'x' %attr {"
      "{ ($$.a) = make (); $$.a.n += 1; fill (&$$.a); $$.b.n = $$.a.n; } };");
  ck_assert_str_eq (statements (g, "x: 'x'"), "$$.a $$.b < ; ");
}
END_TEST

START_TEST (other_rules_wait_for_a_write_through_a_pointer)
{
  const grammar *g = unit_grammar (
      "%syn <void *> p: x %% x: 'x' %attr { $$.p = make ();"
      "{ *(int *) $$.p = 1; *($$.p) += 1; $$.p->n = 2; ++$$.p[0]; } };");
  const rule *r = find_rule (g, "x: 'x'");
  ck_assert_str_eq (occurrence_label (unit_memory (), g, r, 2), "$$.p");
  const statement *last = &r->statements.at[r->occurrences.at[2].definition];
  ck_assert_int_ge (
      int_vec_find (&last->reads, r->statements.at[1].targets.at[0]), 0);
}
END_TEST

START_TEST (scratch_variables_hide_locals)
{
  const grammar *g = unit_grammar (
      "%syn <int> a, b: x %% x: 'x' %attr { int i = 1, *n = 0;"
      "{ $$.a = p.i + q->n; for (int i = 0; i < 3; i++) $$.a += i; }"
      "{ { long n = 2; n++; } $$.b = *n; } };");
  ck_assert_str_eq (statements (g, "x: 'x'"),
                    "i < ; n < ; $$.a < ; $$.b < n ; ");
}
END_TEST

START_TEST (every_path_may_assign_or_leave)
{
  const grammar *g = unit_grammar (
      "%syn <int> a: x %% x: 'a' %attr { if (c) $$.a = 1; else YYABORT; }"
      "| 'b' %attr { switch (c) { case 1: case 2: $$.a = 1; break;"
      "                           default: $$.a = c ? 2 : 3; } }"
      "| 'c' %attr { do $$.a = next (); while ($$.a); }"
      "| 'd' %attr { for (;;) if (c) { $$.a = 1; break; } }"
      "| 'e' %attr { { $$.a = 0; EACH (v, list) { if (v) break; $$.a++; } } "
      "};");
  VEC_EACH (r, g->rules)
    ck_assert_int_eq (r->statements.count, !r->is_accept);
}
END_TEST

START_TEST (types_are_split_around_the_name)
{
  const grammar *g = unit_grammar (
      "%syn <const char *const> a  %syn <int (*const) (int)> b\n"
      "%union { long n, *p;\n#ifdef X\n int either;\n#else\n long either;\n"
      "#endif\n void (*f) (void); }\n"
      "%token <p> P <f> F <either> E %% x: P F E;");
  ck_assert_str_eq (g->families.at[1].type.before, "const char *");
  ck_assert_str_eq (g->families.at[2].type.before, "int (*");
  ck_assert_str_eq (g->families.at[2].type.after, ") (int)");
  ck_assert_str_eq (find_symbol (g, "P")->value_type->before, "long *");
  ck_assert_str_eq (find_symbol (g, "F")->value_type->after, ") (void)");
  ck_assert_ptr_null (find_symbol (g, "E")->value_type);
}
END_TEST

START_TEST (all_of_bisons_syntax_is_read)
{
  const grammar *g = unit_grammar (
      "%{ char *s = \"%}\"; %}\n%pure_parser %name-prefix = \"p_\"\n"
      "%token <int> NUM 300 _(\"number\") %define api.value.type union\n"
      "%syn <int> v: a.b-c %nterm never %%\n"
      "a.b-c[ /* ] */ top ]: \"number\" <int>{ $m = 1; }[m] '\\012'\n"
      "  %attr { $top.v = $1 + $m; } %dprec 1 %prec '+'\n"
      "| never %attr { $[top].v = 0; }\n"
      "other: a.b-c '\\n' ;; %type <int> other; %start other;");
  const rule *r = find_rule (g, "a.b-c: NUM $@1 '\\012'");
  ck_assert_int_eq (r->number, 2);
  ck_assert_int_eq (find_rule (g, "other: a.b-c '\\012'")->number, 3);
  ck_assert (!find_rule (g, "a.b-c: never")->is_useful);
  ck_assert_str_eq (find_symbol (g, "NUM")->alias, "\"number\"");
  ck_assert_str_eq (g->settings.prefix, "p_");
  ck_assert_int_eq (g->settings.purity, PURE);
}
END_TEST

START_TEST (a_graft_is_a_child_where_it_is_written)
{
  const grammar *g
      = unit_grammar ("%chain <int> c: x core %% top: x %attr { $1.c = 0; };\n"
                      "x: 'x' | '(' %graft core[g] { make ($2.yytree) } x;\n"
                      "core: 'c' %node made %attr { show (); };");
  ck_assert_str_eq (statements (g, "x: '(' x"),
                    "g_tree < ; $g.effects < $$.effects ; "
                    "$2.effects < $g.effects ; $$.effects < $2.effects ; "
                    "$$.c < $2.c ; $2.c < $g.c ; $g.c < $$.c ; ");
  const rule *made = find_rule (g, "core: 'c'");
  ck_assert (made->is_useful);
  ck_assert_int_eq (made->number, NONE);
}
END_TEST

START_TEST (one_rule_can_reverse_a_walk)
{
  const grammar *g = unit_grammar (
      "%walk w %% top: x x %reverse w; x: 'x' %walk w { show (); };");
  ck_assert_str_eq (statements (g, "top: x x"),
                    "$2.w < $$.w ; $1.w < $2.w ; $$.w < $1.w ; ");
}
END_TEST

START_TEST (late_walks_wait_for_equations)
{
  const grammar *g = unit_grammar ("%define ag.walks late %syn <int> v: x %%"
                                   "x: 'x' %attr { $$.v = enter (); };");
  ck_assert_str_eq (statements (g, "x: 'x'"),
                    "$$.v < ; effects < $$.v $$.effects ; "
                    "$$.effects < effects ; ");
}
END_TEST

START_TEST (blocks_own_what_only_they_mention)
{
  const grammar *g = unit_grammar (
      "%union { char *s; } %token <s> ID %destructor { free ($$); } <s> %%"
      "x: ID ID ID %attr { keep ($1, $2); } { keep ($2); };");
  const member *members = find_rule (g, "x: ID ID ID")->members.at;
  ck_assert (members[1].is_owned_by_blocks);
  ck_assert (!members[2].is_owned_by_blocks);
  ck_assert (!members[3].is_owned_by_blocks);
}
END_TEST

START_TEST (a_macro_in_a_format_may_follow_a_pointer)
{
  const grammar *g
      = unit_grammar ("%show <A> { fprintf (yyo, \"%d\", $$.n); }"
                      "%show <B> { fprintf (yyo, \"%d\" NAME, $$.n, $$.s); }"
                      "%syn <A> a: x %syn <B> b: x %%"
                      "x: 'x' %attr { $$.a = f (); $$.b = g (); };");
  ck_assert (g->shows.at[0].follows_no_pointer);
  ck_assert (!g->shows.at[1].follows_no_pointer);
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_test (tests, defaults_of_each_kind);
  tcase_add_test (tests, a_default_converts_between_types);
  tcase_add_test (tests, lists_are_inferred);
  tcase_add_test (tests, references_hide_in_comments_and_literals);
  tcase_add_test (tests, a_statement_reads_its_own_results_for_free);
  tcase_add_test (tests, other_rules_wait_for_a_write_through_a_pointer);
  tcase_add_test (tests, scratch_variables_hide_locals);
  tcase_add_test (tests, every_path_may_assign_or_leave);
  tcase_add_test (tests, types_are_split_around_the_name);
  tcase_add_test (tests, all_of_bisons_syntax_is_read);
  tcase_add_test (tests, a_graft_is_a_child_where_it_is_written);
  tcase_add_test (tests, one_rule_can_reverse_a_walk);
  tcase_add_test (tests, late_walks_wait_for_equations);
  tcase_add_test (tests, blocks_own_what_only_they_mention);
  tcase_add_test (tests, a_macro_in_a_format_may_follow_a_pointer);
}
