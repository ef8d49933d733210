/* Each scheduler, on grammars whose attributes are all in the tree.  */

#include "analysis/classes.h"
#include "chance.h"
#include "replay.h"
#include "samples.h"
#include "schedule/visits/schedulers.h"
#include "schedule/visits/static_part.h"
#include "support/text.h"
#include "unit.h"

static rule_placement
place_rule (const rule *r, const bool *is_open)
{
  arena *memory = unit_memory ();
  int moment = is_open[r->members.at[0].symbol] ? MOMENT_LATER : MOMENT_REDUCE;
  rule_placement at
      = { .runs = arena_ints (memory, r->statements.count, moment),
          .needs_tree = NEW_ARRAY (memory, bool, r->statements.count),
          .known = arena_ints (memory, r->occurrences.count, moment),
          .closes = arena_ints (memory, r->members.count, MOMENT_EARLY) };
  for (int i = 0; i < r->statements.count; i++)
    at.needs_tree[i] = true;
  for (int k = 1; k < r->members.count; k++)
    if (is_open[r->members.at[k].symbol])
      at.closes[k] = moment;
  return at;
}

static placement *
place_in_tree (const grammar *g)
{
  placement *where = NEW (unit_memory (), placement);
  where->in_tree = NEW_ARRAY (unit_memory (), bool, g->attributes.count);
  where->is_open = NEW_ARRAY (unit_memory (), bool, g->symbols.count);
  where->rules = NEW_ARRAY (unit_memory (), rule_placement, g->rules.count);
  for (int a = 0; a < g->attributes.count; a++)
    where->in_tree[a] = where->is_open[g->attributes.at[a].symbol] = true;
  for (int i = 0; i < g->rules.count; i++)
    where->rules[i] = place_rule (&g->rules.at[i], where->is_open);
  return where;
}

/* The schedule by that METHOD, checked; or null.  */
static const schedule *
schedule_placed (const grammar *g, const placement *where, scheduler method)
{
  grammar forced = *g;
  forced.settings.scheduler = method;
  const schedule *found = schedule_visits (
      unit_memory (), &forced, io_graphs_compute (unit_memory (), g), where);
  if (found)
    replay_schedule (g, where, found);
  return found;
}

/* The visits of the symbol that has the last attribute.  */
static const char *
visits_text (const grammar *g, const schedule *found)
{
  if (!found)
    return "none";
  text *out = text_new (unit_memory ());
  VEC_EACH (v, found->visits[VEC_LAST (g->attributes).symbol])
    {
      text_printf (out, "%d-%d(", v->from, v->to);
      VEC_EACH (a, v->inputs)
        text_printf (out, "%s ", attribute_family (g, *a)->name);
      text_putc (out, '>');
      VEC_EACH (a, v->outputs)
        text_printf (out, " %s", attribute_family (g, *a)->name);
      text_putc (out, ')');
    }
  return out->bytes;
}

#define IN_TURN "0-1(a > p)1-2(b > q)"

static const struct
{
  const char *text;
  scheduler forced, used;
  int passes;
  const char *visits;
} samples[] = {
  { SAMPLE_L_ATTRIBUTED, SCHEDULER_AUTO, SCHEDULER_AUTO, 1, "0-1(down > up)" },
  /* Two regions need not be visited from left to right.  */
  { SAMPLE_ORDERED, SCHEDULER_AUTO, SCHEDULER_AUTO, 1, "0-1(down > up)" },
  { SAMPLE_LINEARLY_ORDERED, SCHEDULER_AUTO, SCHEDULER_AUTO, 2, IN_TURN },
  /* No number of passes takes a chain from right to left.  */
  { "%backchain <int> n: x\n%%\ntop: x %attr { $1.n = 0; };\nx: 'x' | x x;",
    SCHEDULER_AUTO, SCHEDULER_KASTENS, 0, "0-1(n > n)" },
  { SAMPLE_LINEARLY_ORDERED, SCHEDULER_KASTENS, 0, 0, "none" },
  { SAMPLE_LINEARLY_ORDERED, SCHEDULER_BACKTRACK, SCHEDULER_BACKTRACK, 0,
    IN_TURN },
#ifdef HAVE_CADICAL
  { SAMPLE_LINEARLY_ORDERED, SCHEDULER_SAT, SCHEDULER_SAT, 0, IN_TURN },
#endif
  /* Contexts share their visits if they can.  */
  { SAMPLE_LINEARLY_ORDERED, SCHEDULER_KENNEDY_WARREN, SCHEDULER_KENNEDY_WARREN,
    0, IN_TURN },
  { SAMPLE_TWO_CONTEXTS, SCHEDULER_AUTO, SCHEDULER_KENNEDY_WARREN, 0,
    IN_TURN "0-3(b > q)3-2(a > p)" },
  { SAMPLE_NO_ORDER, SCHEDULER_BACKTRACK, 0, 0, "none" },
  { SAMPLE_NONCIRCULAR, SCHEDULER_AUTO, 0, 0, "none" },
  /* The effects do not fit into a visit that goes from right to left.  */
  { SAMPLE_ORDERED "x: 'e' %attr { $$.up = 0; use ($$.down); };",
    SCHEDULER_KASTENS, SCHEDULER_KASTENS, 0,
    "0-1(down > up)1-2(effects > effects)" },
  /* But a walk that can share a visit does.  */
  { SAMPLE_L_ATTRIBUTED "x: 'e' %attr { $$.up = 0; use ($$.down); };",
    SCHEDULER_KASTENS, SCHEDULER_KASTENS, 0, "0-1(effects down > effects up)" },
  { SAMPLE_GRAFT, SCHEDULER_KENNEDY_WARREN, SCHEDULER_KENNEDY_WARREN, 0,
    "0-1(down > up)" },
};

START_TEST (samples_get_their_visits)
{
  const grammar *g = unit_grammar (samples[_i].text);
  const schedule *found
      = schedule_placed (g, place_in_tree (g), samples[_i].forced);
  ck_assert_str_eq (visits_text (g, found), samples[_i].visits);
  if (found)
    {
      ck_assert_int_eq (found->method, samples[_i].used);
      ck_assert_int_eq (found->passes, samples[_i].passes);
    }
}
END_TEST

/* By scheduler: the class that it must be able to schedule.  */
static const grammar_class reaches[]
    = { CLASS_ABSOLUTELY_NONCIRCULAR, CLASS_ORDERED, CLASS_LINEARLY_ORDERED,
#ifdef HAVE_CADICAL
        CLASS_LINEARLY_ORDERED,
#else
        CLASS_COUNT,
#endif
        CLASS_ABSOLUTELY_NONCIRCULAR };

START_TEST (each_scheduler_covers_its_class)
{
  for (int seed = 0; seed < 100 && reaches[_i] != CLASS_COUNT; seed++)
    {
      const grammar *g = chance_grammar (unit_memory (), seed);
      classifier *tests = classifier_new (
          unit_memory (), g, io_graphs_compute (unit_memory (), g));
      bool is_member = classifier_verdict (tests, reaches[_i]) == VERDICT_YES;
      bool is_found = schedule_placed (g, place_in_tree (g), _i);
      /* The edges of a walk may happen to steer Kastens' algorithm right.  */
      ck_assert_msg (is_found == is_member
                         || (is_found && _i == SCHEDULER_KASTENS),
                     "seed %d", seed);
    }
}
END_TEST

/* As if the mid-rule action read $1.p, before $1.b is known.  */
START_TEST (a_deadline_splits_a_visit)
{
  const grammar *g = unit_grammar (
      DOUBLE "top: x {} {} %attr { $1.a = 0; $1.b = 1; };" ECHOES);
  placement *where = place_in_tree (g);
  rule_placement *at = &where->rules[1];
  at->runs[0] = at->known[0] = at->known[2] = 2;
  where->has_partial_visits = true;
  ck_assert_str_eq (visits_text (g, schedule_placed (g, where, _i)), IN_TURN);
}
END_TEST

/* Two siblings hand each other value after value.  Nothing is induced, so every
   cut between two visits has to be searched for.  */
START_TEST (many_visits_are_found)
{
  const int count = 24;
  text *out = text_new (unit_memory ());
  for (int i = 0; i < count; i++)
    text_printf (out, "%%inh <int> i%d: x\n%%syn <int> s%d: x\n", i, i);
  text_puts (out, "%%\ntop: x x %attr { $1.i0 = 0; $2.i0 = 0;");
  for (int i = 1; i < count; i++)
    text_printf (out, "$1.i%d = $2.s%d; $2.i%d = $1.s%d;", i, i - 1, i, i - 1);
  text_puts (out, "};\nx: 'x' %attr {");
  for (int i = 0; i < count; i++)
    text_printf (out, "$$.s%d = $$.i%d;", i, i);
  text_puts (out, "};");
  const grammar *g = unit_grammar (out->bytes);
  const schedule *found = schedule_placed (g, place_in_tree (g), _i);
  ck_assert_int_eq (found ? found->visits[g->attributes.at[0].symbol].count : 0,
                    reaches[_i] == CLASS_COUNT ? 0 : count);
}
END_TEST

START_TEST (cycles_leave_the_rest_static)
{
  const grammar *g = unit_grammar (
      "%inh <int> a, b: x\n%syn <int> p, q: x\n"
      "%syn <int> size: y\n%inh <int> after: y\n%%\n" HALVES
      "top: y x %attr { $2.a = $1.size; $2.b = 0; $1.after = $2.p; };\n"
      "y: 'y' %attr { $$.size = 1; };");
  const placement *where = place_in_tree (g);
  const schedule *found = schedule_static_part (
      unit_memory (), g, io_graphs_compute (unit_memory (), g), where);
  replay_schedule (g, where, found);
  text *fixed = text_new (unit_memory ());
  for (int a = 0; a < g->attributes.count; a++)
    if (!found->is_dynamic[a])
      text_puts (fixed, attribute_label (unit_memory (), g, a));
  ck_assert_str_eq (fixed->bytes, "y.size");
}
END_TEST

START_TEST (every_grammar_has_a_static_part)
{
  for (int seed = 0; seed < 100; seed++)
    {
      const grammar *g = chance_grammar (unit_memory (), seed);
      const placement *where = place_in_tree (g);
      const schedule *found = schedule_static_part (
          unit_memory (), g, io_graphs_compute (unit_memory (), g), where);
      ck_assert_msg (found, "seed %d", seed);
      replay_schedule (g, where, found);
    }
}
END_TEST

void
unit_tests (TCase *tests)
{
  tcase_add_loop_test (tests, samples_get_their_visits, 0,
                       sizeof samples / sizeof *samples);
  tcase_add_loop_test (tests, each_scheduler_covers_its_class, 0,
                       SCHEDULER_KENNEDY_WARREN + 1);
  tcase_add_loop_test (tests, a_deadline_splits_a_visit, 0,
                       SCHEDULER_BACKTRACK + 1);
  tcase_add_loop_test (tests, many_visits_are_found, SCHEDULER_BACKTRACK,
                       SCHEDULER_KENNEDY_WARREN + 1);
  tcase_add_test (tests, cycles_leave_the_rest_static);
  tcase_add_test (tests, every_grammar_has_a_static_part);
}
