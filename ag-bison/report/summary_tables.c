#include "report/summary_tables.h"

#include "report/methods.h"
#include "report/terms.h"

#define ADD_ROW(Found, Table, ...)                                             \
  VEC_PUSH ((Found)->memory, (Table).rows, (row){ { __VA_ARGS__ } })

/* "stack", "tree, visit 2" or "tree, demand".  */
static const char *
evaluated_text (const findings *found, method how, int a)
{
  if (how == METHOD_STACK)
    return method_names[how];
  visit_vec visits = symbol_visits (found, found->g->attributes.at[a].symbol);
  int count = 0;
  int number = 0;
  for (int i = 0; i < visits.count; i++)
    if (int_vec_find (&visits.at[i].inputs, a) >= 0
        || int_vec_find (&visits.at[i].outputs, a) >= 0)
      {
        count++;
        number = i + 1;
      }
  return count == 1 && how == METHOD_VISITS
             ? arena_printf (found->memory, "tree, visit %d", number)
             : arena_printf (found->memory, "tree, %s", method_names[how]);
}

static const char *
full_name (const findings *found, int a)
{
  const grammar *g = found->g;
  return arena_printf (found->memory, "%s.%s",
                       g->symbols.at[g->attributes.at[a].symbol].name,
                       attribute_name (found, a));
}

/* Most tree attributes only need another, so that first causes stand out.  */
static const char *
brief_reason (const findings *found, int a)
{
  const reason *why = &found->plan->where->reasons[a];
  if (why->kind != REASON_DEPENDS)
    return place_reason (found, a);
  return arena_printf (found->memory, "needs %s",
                       full_name (found, why->attribute));
}

static table
attribute_table (const findings *found)
{
  table t = { .title = "Attributes" };
  const method *methods = find_methods (found);
  ADD_ROW (found, t, "attribute", "kind", found->plan ? "evaluated" : NULL,
           found->plan ? "why" : NULL);
  VEC_EACH (s, found->g->symbols)
    {
      int_vec valued = valued_attributes (found, s);
      VEC_EACH (a, valued)
        ADD_ROW (found, t, full_name (found, *a),
                 directive_name (found->g, *a) + 1,
                 found->plan ? evaluated_text (found, methods[*a], *a) : NULL,
                 found->plan ? brief_reason (found, *a) : NULL);
    }
  return t;
}

static void
add_to_list (text *list, const char *item)
{
  text_printf (list, "%s%s", list->length ? ", " : "", item);
}

/* The attribute from which a walk's need of the tree spreads to A.  */
static int
first_cause (const findings *found, int a)
{
  const grammar *g = found->g;
  for (int i = 0; i < g->attributes.count; i++)
    {
      const reason *why = &found->plan->where->reasons[a];
      if (why->kind != REASON_DEPENDS
          || g->attributes.at[why->attribute].family
                 != g->attributes.at[a].family)
        break;
      a = why->attribute;
    }
  return a;
}

static void
add_walk_row (const findings *found, table *t, int walk, bool in_tree)
{
  const grammar *g = found->g;
  int_vec ends = walk_ends (found, walk);
  text *symbols = text_new (found->memory);
  int last = NONE;
  VEC_EACH (a, ends)
    if (found->plan->where->in_tree[*a] == in_tree)
      {
        last = *a;
        add_to_list (symbols, g->symbols.at[g->attributes.at[*a].symbol].name);
      }
  if (last == NONE)
    return;
  if (in_tree)
    text_printf (symbols, " (%s)",
                 place_reason (found, first_cause (found, last)));
  ADD_ROW (found, *t, g->families.at[walk].name,
           in_tree ? "on the tree" : "during parsing", symbols->bytes);
}

static table
walk_table (const findings *found)
{
  table t = { .title = "Effects and walks" };
  ADD_ROW (found, t, "walk", "runs", "through");
  for (int i = 0; found->plan && i < found->g->walks.count; i++)
    {
      add_walk_row (found, &t, found->g->walks.at[i], false);
      add_walk_row (found, &t, found->g->walks.at[i], true);
    }
  return t;
}

static void
add_names (const findings *found, text *list, const int_vec *attributes,
           bool of_walks)
{
  VEC_EACH (a, *attributes)
    if (attribute_family (found->g, *a)->is_walk == of_walks)
      add_to_list (list, attribute_family (found->g, *a)->name);
}

/* "takes a, b; gives c; runs emit".  */
static const char *
visit_text (const findings *found, const visit *v)
{
  static const char *const verbs[] = { "takes", "gives", "runs" };
  text *out = text_new (found->memory);
  for (int i = 0; i < 3; i++)
    {
      text *list = text_new (found->memory);
      add_names (found, list, i ? &v->outputs : &v->inputs, i == 2);
      if (list->length)
        text_printf (out, "%s%s %s", out->length ? "; " : "", verbs[i],
                     list->bytes);
    }
  return out->length ? out->bytes : "passes no attribute";
}

/* What may come before visit I, unless the visits simply follow in turn.  */
static const char *
predecessor_text (const findings *found, const visit_vec *visits, int i)
{
  if (visits->at[i].from == 0)
    return i ? " (comes first)" : "";
  text *list = text_new (found->memory);
  bool is_in_turn = true;
  for (int j = 0; j < visits->count; j++)
    if (visits->at[j].to == visits->at[i].from)
      {
        text_printf (list, "%s%d", list->length ? " or " : "", j + 1);
        is_in_turn &= j == i - 1;
      }
  return is_in_turn
             ? ""
             : arena_printf (found->memory, " (follows %s)", list->bytes);
}

static table
visit_table (const findings *found)
{
  table t = { 0 };
  if (schedule_in_use (found))
    t.title = arena_printf (found->memory, "Visits (scheduler: %s)",
                            scheduler_name (found));
  ADD_ROW (found, t, "symbol", "visit", "what it does");
  for (int s = 0; s < found->g->symbols.count; s++)
    {
      visit_vec visits = symbol_visits (found, s);
      for (int i = 0; i < visits.count; i++)
        ADD_ROW (found, t, i ? "" : found->g->symbols.at[s].name,
                 arena_printf (found->memory, "%d", i + 1),
                 arena_printf (found->memory, "%s%s",
                               visit_text (found, &visits.at[i]),
                               predecessor_text (found, &visits, i)));
    }
  return t;
}

static table
region_table (const findings *found)
{
  table t = { .title = "Region roots" };
  ADD_ROW (found, t, "root", "evaluated and freed", "in rule");
  region_root_vec roots = find_region_roots (found);
  VEC_EACH (root, roots)
    ADD_ROW (
        found, t,
        arena_printf (found->memory, "%s ($%d)",
                      member_symbol (found->g, root->rule, root->member)->name,
                      root->member),
        root->when, rule_label (found->memory, found->g, root->rule));
  return t;
}

static table
dispute_table (const findings *found)
{
  table t = { .title = "States in which the scanner gets an outer value" };
  ADD_ROW (found, t, "exposed", "state", "because");
  dispute_vec all = find_disputes (found);
  VEC_EACH (one, all)
    ADD_ROW (found, t, one->name,
             arena_printf (found->memory, "%d", one->state), one->why);
  return t;
}

table_vec
make_tables (const findings *found)
{
  table all[]
      = { attribute_table (found), walk_table (found), visit_table (found),
          region_table (found), dispute_table (found) };
  table_vec filled = { 0 };
  for (size_t i = 0; i < sizeof all / sizeof *all; i++)
    if (all[i].rows.count > 1)
      VEC_PUSH (found->memory, filled, all[i]);
  return filled;
}
