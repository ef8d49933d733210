#include "report/summary_tables.h"

#include <string.h>

#include "report/causes.h"
#include "report/methods.h"
#include "report/on_demand.h"
#include "report/terms.h"
#include "schedule/place/reasons.h"

enum
{
  MOST_CAUSES = 5
};

/* Naming the root cause, and not the next link to it, lets rows be shared.  */
static const char *
brief_reason (const findings *found, int a)
{
  int root = root_cause (found, a);
  return root == a ? place_reason (found, a)
                   : arena_printf (found->memory, "%s %s",
                                   link_verb (is_caused_by_order (found, a)),
                                   full_attribute_name (found, root));
}

/* It names the visit only if that is the same for all.  */
static const char *
shared_method (const findings *found, const method *methods,
               const row_group *one)
{
  int first = one->numbers.at[0];
  const char *how = evaluated_text (found, methods[first], first);
  VEC_EACH (a, one->numbers)
    if (strcmp (how, evaluated_text (found, methods[*a], *a)) != 0)
      return "tree, visits";
  return how;
}

static void
add_family_rows (const findings *found, table *t, const method *methods,
                 const int_vec *attributes)
{
  const grammar *g = found->g;
  grouping all = grouping_new (found->memory);
  for (int is_inherited = 1; is_inherited >= 0; is_inherited--)
    VEC_EACH (a, *attributes)
      if (g->attributes.at[*a].is_inherited == is_inherited)
        add_to_group (
            &all,
            (row){ { attribute_name (found, *a), directive_name (g, *a) + 1,
                     methods ? method_names[methods[*a]] : NULL,
                     methods ? brief_reason (found, *a) : NULL } },
            g->symbols.at[g->attributes.at[*a].symbol].name, *a);
  VEC_EACH (one, all.groups)
    {
      const char **cells = one->shared.cells;
      const char *symbols = list_items (found->memory, one);
      cells[2] = methods ? shared_method (found, methods, one) : symbols;
      if (methods)
        cells[3] = arena_printf (found->memory, "%s: %s", symbols, cells[3]);
      VEC_PUSH (found->memory, t->rows, one->shared);
    }
}

static table
attribute_table (const findings *found)
{
  const grammar *g = found->g;
  table t = { .title = "Attributes" };
  if (found->plan)
    ADD_ROW (found, t, "attribute", "kind", "evaluated", "of, and why");
  else
    ADD_ROW (found, t, "attribute", "kind", "of");
  int_vec *by_family = NEW_ARRAY (found->memory, int_vec, g->families.count);
  VEC_EACH (s, g->symbols)
    {
      int_vec valued = valued_attributes (found, s);
      VEC_EACH (a, valued)
        VEC_PUSH (found->memory, by_family[g->attributes.at[*a].family], *a);
    }
  const method *methods = find_methods (found);
  for (int f = 0; f < g->families.count; f++)
    add_family_rows (found, &t, methods, &by_family[f]);
  return t;
}

static table
demand_table (const findings *found)
{
  const grammar *g = found->g;
  table t = { .title = "Attributes that are computed on demand" };
  ADD_ROW (found, t, "attribute", "kind", "of, and why");
  grouping all = grouping_new (found->memory);
  for (int f = 0; found->rest && f < g->families.count; f++)
    for (int a = 0; a < g->attributes.count; a++)
      if (g->attributes.at[a].family == f && demand_reason (found, a))
        add_to_group (
            &all,
            (row){ { attribute_name (found, a), directive_name (g, a) + 1,
                     demand_reason (found, a) } },
            g->symbols.at[g->attributes.at[a].symbol].name, a);
  VEC_EACH (one, all.groups)
    ADD_ROW (found, t, one->shared.cells[0], one->shared.cells[1],
             arena_printf (found->memory, "%s: %s",
                           list_items (found->memory, one),
                           one->shared.cells[2]));
  return t;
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
    if (attribute_family (found->g, *a)->is_walk == of_walks
        && !attribute_family (found->g, *a)->description)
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
  if (out->length)
    return out->bytes;
  return found->plan->rest ? "prepares reads on demand" : "passes no attribute";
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
  ADD_ROW (found, t, "symbols", "visit", "what it does");
  grouping all = grouping_new (found->memory);
  for (int s = 0; s < found->g->symbols.count; s++)
    {
      visit_vec visits = symbol_visits (found, s);
      text *lines = text_new (found->memory);
      for (int i = 0; i < visits.count; i++)
        text_printf (lines, "%s%s\n", visit_text (found, &visits.at[i]),
                     predecessor_text (found, &visits, i));
      add_to_group (&all, (row){ { lines->bytes } },
                    found->g->symbols.at[s].name, s);
    }
  VEC_EACH (one, all.groups)
    {
      string_vec lines
          = string_split (found->memory, one->shared.cells[0], '\n');
      for (int i = 0; i < lines.count; i++)
        ADD_ROW (found, t, i ? "" : list_items (found->memory, one),
                 arena_printf (found->memory, "%d", i + 1), lines.at[i]);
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

static const char *
cause_text (const findings *found, const cause *one)
{
  text *out = text_new (found->memory);
  text_printf (out, "%s %s", one->subject, one->why);
  if (one->where.file)
    {
      place at = source_line (one->where.file, one->where.start);
      text_printf (out, " (%s:%d)", at.name, at.line);
    }
  return out->bytes;
}

static table
cause_table (const findings *found)
{
  table t = { .title = "Root causes of the tree" };
  ADD_ROW (found, t, "attributes", "there because");
  cause_vec causes = found->plan ? find_causes (found) : (cause_vec){ 0 };
  int rest = 0;
  for (int i = 0; i < causes.count; i++)
    if (i < MOST_CAUSES || causes.count == MOST_CAUSES + 1)
      ADD_ROW (found, t,
               causes.at[i].attributes
                   ? arena_printf (found->memory, "%d", causes.at[i].attributes)
               : found->plan->rest ? "none"
                                   : "a walk",
               cause_text (found, &causes.at[i]));
    else
      rest += causes.at[i].attributes;
  if (causes.count > MOST_CAUSES + 1)
    ADD_ROW (found, t, arena_printf (found->memory, "%d", rest),
             arena_printf (found->memory, "of %d more causes, given below",
                           causes.count - MOST_CAUSES));
  return t;
}

/* Add a row if S, which changes what P names, may not take that value.  */
static void
add_copy_row (const findings *found, table *t, const rule *r,
              const statement *s, const piece *p)
{
  if (p->kind != PIECE_OCCURRENCE || int_vec_find (&s->taken, p->index) >= 0
      || r->occurrences.at[p->index].attribute == NONE
      || !occurrence_may_be_class (found->g, r, p->index))
    return;
  const char *label = occurrence_label (found->memory, found->g, r, p->index);
  place at = source_line (s->where.file, s->where.start);
  ADD_ROW (found, *t, label,
           arena_printf (found->memory, "%s:%d", at.name, at.line),
           rule_label (found->memory, found->g, r));
}

/* Along a list, such copies take quadratic time.  */
static table
copy_table (const findings *found)
{
  table t = { .title = "Objects that are copied to be changed" };
  ADD_ROW (found, t, "value", "at", "in rule");
  VEC_EACH (r, found->g->rules)
    VEC_EACH (s, r->statements)
      {
        if (!found->plan || !r->is_useful || s->is_added || !s->where.file)
          continue;
        VEC_EACH (start, s->starts)
          add_copy_row (found, &t, r, s, &start->from);
        VEC_EACH (p, s->body.pieces)
          if (p->is_moved && !s->starts.count)
            add_copy_row (found, &t, r, s, p);
      }
  return t;
}

const char *
stack_share (const findings *found)
{
  const plan *p = planned_part (found)->plan;
  int all = 0, on_stack = 0;
  VEC_EACH (s, found->g->symbols)
    {
      int_vec valued = valued_attributes (found, s);
      all += valued.count;
      VEC_EACH (a, valued)
        on_stack += !demand_reason (found, *a)
                    && !p->where->in_tree[planned_attribute (found, *a)];
    }
  return arena_printf (
      found->memory, "%d of %d attribute%s%s", on_stack, all,
      all == 1 ? "" : "s",
      p->tree == TREE_NONE && !found->rest ? "; there is no tree" : "");
}

table_vec
make_tables (const findings *found)
{
  const findings *part = planned_part (found);
  table all[]
      = { cause_table (part),   attribute_table (part), demand_table (found),
          walk_table (part),    visit_table (part),     region_table (part),
          dispute_table (part), copy_table (part) };
  table_vec filled = { 0 };
  for (size_t i = 0; i < sizeof all / sizeof *all; i++)
    if (all[i].rows.count > 1)
      VEC_PUSH (found->memory, filled, all[i]);
  return filled;
}
