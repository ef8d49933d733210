#include "schedule/dump.h"

#include "grammar/dump.h"

static const char *
name_attribute (text *out, const grammar *g, int number)
{
  const attribute *a = &g->attributes.at[number];
  const family *f = attribute_family (g, number);
  return arena_printf (out->memory, "%s.%s%s", g->symbols.at[a->symbol].name,
                       f->name,
                       family_is_chain (f) && a->is_inherited ? "(in)" : "");
}

static void
start_rule (text *out, const grammar *g, int rule_number)
{
  text_printf (out, "rule %s\n",
               rule_label (out->memory, g, &g->rules.at[rule_number]));
}

static const char *
name_moment (text *out, int moment)
{
  switch (moment)
    {
    case MOMENT_EARLY:
      return "early";
    case MOMENT_REDUCE:
      return "at the reduction";
    case MOMENT_AFTER:
      return "after the action";
    case MOMENT_LATER:
      return "later";
    default:
      return arena_printf (out->memory, "at position %d", moment);
    }
}

/* Placement.  */

static void
dump_moments (text *out, const plan *p, int rule_number)
{
  const rule *r = &p->g->rules.at[rule_number];
  const rule_placement *at = &p->where->rules[rule_number];
  start_rule (out, p->g, rule_number);
  for (int i = 0; i < r->statements.count; i++)
    {
      text_printf (out, "  #%d runs %s", i, name_moment (out, at->runs[i]));
      if (at->runs[i] == MOMENT_EARLY)
        text_printf (out, ", for position %d", at->needed_at[i]);
      text_puts (out, at->needs_tree[i] ? ", with the tree\n" : "\n");
    }
  for (int k = 1; k < r->members.count; k++)
    if (at->closes[k] == MOMENT_LATER)
      text_printf (out, "  $%d stays open\n", k);
    else if (at->closes[k] != MOMENT_EARLY)
      text_printf (out, "  $%d closes %s\n", k,
                   name_moment (out, at->closes[k]));
}

void
dump_placement (text *out, const plan *p)
{
  const grammar *g = p->g;
  VEC_EACH (s, g->symbols)
    {
      if (!s->is_useful)
        continue;
      VEC_EACH (a, s->attributes)
        if (p->where->in_tree[*a])
          text_printf (out, "tree %s: %s\n", name_attribute (out, g, *a),
                       reason_text (out->memory, g, p->where, *a));
        else
          text_printf (out, "stack %s\n", name_attribute (out, g, *a));
    }
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      dump_moments (out, p, i);
}

/* Lookups.  Early statements are counted from 1, as in the parser.  */

static void
put_route (text *out, const plan *p, int answer)
{
  route way = p->lookups->routes.at[answer];
  text_printf (out, " %d down", way.hop);
  if (way.kind == ROUTE_NOTHING)
    text_puts (out, ", nothing");
  else if (way.kind == ROUTE_SYNTHESIZED)
    text_printf (out, ", attribute %s", p->g->families.at[way.index].name);
  else if (way.kind == ROUTE_EARLY)
    text_printf (out, ", target %d of early %d", way.target + 1, way.index + 1);
}

static void
put_eager_list (text *out, const plan *p, int answer)
{
  text_puts (out, p->eager->lists.at[answer].count ? " early" : " nothing");
  VEC_EACH (early, p->eager->lists.at[answer])
    text_printf (out, " %d", *early + 1);
}

static void
dump_table (text *out, const plan *p, const state_tables *tables, int number,
            void (*put_answer) (text *, const plan *, int))
{
  for (int i = 0; i < tables->states; i++)
    if (tables->entry_at[number][i] != NONE)
      {
        table_entry entry = tables->entries.at[tables->entry_at[number][i]];
        text_printf (out, "  state %d:", i);
        put_answer (out, p, entry.answer);
        if (entry.goes_on)
          text_printf (out, ", then table %d", number + entry.shift);
        text_putc (out, '\n');
      }
}

static void
dump_eager_tables (text *out, const plan *p)
{
  for (int t = 0; t < p->eager->tables.count; t++)
    {
      text_printf (out, "eager table %d:", t);
      for (int i = 0; i < p->g->symbols.count; i++)
        if (p->eager->table_of[i] == t)
          text_printf (out, " %s", p->g->symbols.at[i].name);
      if (p->eager->sole_depth != NONE)
        text_printf (out, " (from depth %d)", p->eager->sole_depth);
      text_putc (out, '\n');
      dump_table (out, p, &p->eager->tables, t, put_eager_list);
    }
}

void
dump_lookups (text *out, const plan *p)
{
  const grammar *g = p->g;
  const lookups *found = p->lookups;
  for (int i = 0; i < found->early.count; i++)
    {
      const early_statement *e = &found->early.at[i];
      text_printf (out, "early %d: #%d of %s; home %d, memo %d, %sslot %d\n",
                   i + 1, e->statement,
                   rule_label (out->memory, g, &g->rules.at[e->rule]), e->home,
                   e->memo + 1, e->slot < found->slots ? "" : "initial ",
                   e->slot);
    }
  for (int t = 0; t < found->tables.count; t++)
    {
      text_printf (out, "table %d:", t);
      for (int a = 0; a < g->attributes.count; a++)
        if (found->table_of[a] == t)
          text_printf (out, " %s", name_attribute (out, g, a));
      text_putc (out, '\n');
      dump_table (out, p, &found->tables, t, put_route);
    }
  dump_eager_tables (out, p);
}

/* Visits, counted from 1, as in --check.  */

static void
put_attributes (text *out, const grammar *g, const char *verb, int_vec all)
{
  if (all.count)
    text_printf (out, "; %s", verb);
  VEC_EACH (a, all)
    text_printf (out, " %s", attribute_family (g, *a)->name);
}

static void
put_step (text *out, const step *s)
{
  if (s->kind == STEP_RUN)
    text_printf (out, " #%d", s->index);
  else
    text_printf (out, " $%d(%d)", s->member, s->index + 1);
}

static void
dump_steps (text *out, const plan *p, int rule_number)
{
  const rule_schedule *steps = &p->visits->rules[rule_number];
  int left = p->g->rules.at[rule_number].members.at[0].symbol;
  int count = p->visits->visits[left].count;
  if (count || steps->parsing.count)
    start_rule (out, p->g, rule_number);
  for (int i = 0; i < steps->parsing.count;)
    {
      int moment = steps->parsing.at[i].moment;
      text_printf (out, "  %s:", name_moment (out, moment));
      while (i < steps->parsing.count && steps->parsing.at[i].moment == moment)
        put_step (out, &steps->parsing.at[i++]);
      text_putc (out, '\n');
    }
  for (int v = 0; v < count; v++)
    {
      text_printf (out, "  visit %d:", v + 1);
      VEC_EACH (s, steps->visits[v])
        put_step (out, s);
      text_putc (out, '\n');
    }
}

void
dump_visits (text *out, const plan *p)
{
  const grammar *g = p->g;
  const schedule *visits = p->visits;
  if (!visits)
    return;
  text_printf (out, "scheduler %s\n",
               visits->passes ? "passes" : scheduler_names[visits->method]);
  for (int a = 0; visits->is_dynamic && a < g->attributes.count; a++)
    if (visits->is_dynamic[a])
      text_printf (out, "left out %s\n", name_attribute (out, g, a));
  for (int i = 0; i < g->symbols.count; i++)
    for (int v = 0; v < visits->visits[i].count; v++)
      {
        const visit *paid = &visits->visits[i].at[v];
        text_printf (out, "%s visit %d: state %d to %d", g->symbols.at[i].name,
                     v + 1, paid->from, paid->to);
        put_attributes (out, g, "takes", paid->inputs);
        put_attributes (out, g, "gives", paid->outputs);
        text_putc (out, '\n');
      }
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      dump_steps (out, p, i);
}

/* Storage.  */

static void
dump_moves (text *out, const grammar *g, const rule *r, const char *verb,
            const char *direction, move_vec moves)
{
  static const char *const holder_names[] = { [HOLDER_REGISTER] = "register",
                                              [HOLDER_RESULT] = "result",
                                              [HOLDER_SCRATCH] = "scratch",
                                              [HOLDER_RECORD] = "record" };
  VEC_EACH (m, moves)
    {
      text_printf (out, "    %s %s %s %s", verb,
                   dump_label (out->memory, g, r, m->occurrence), direction,
                   holder_names[m->kind]);
      if (m->kind == HOLDER_RESULT)
        text_printf (out, "[%d]", m->offset);
      if (m->family != NONE)
        text_printf (out, " %s", g->families.at[m->family].name);
      text_putc (out, '\n');
    }
}

static void
dump_segment (text *out, const grammar *g, const rule *r, const segment *s)
{
  dump_moves (out, g, r, "load", "from", s->loads);
  VEC_EACH (number, s->statements)
    text_printf (out, "    run #%d\n", *number);
  dump_moves (out, g, r, "store", "in", s->stores);
  if (s->member != NONE)
    text_printf (out, "    visit $%d(%d)\n", s->member, s->visit + 1);
}

void
dump_storage (text *out, const plan *p)
{
  const grammar *g = p->g;
  for (int i = 0; p->storage && i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      const rule_storage *stored = &p->storage[i];
      if (!rule_is_recorded (p->where, r))
        continue;
      start_rule (out, g, i);
      text_puts (out, stored->has_record ? "  record" : "  no record");
      VEC_EACH (field, stored->fields)
        text_printf (out, " %s", dump_label (out->memory, g, r, *field));
      text_putc (out, '\n');
      int count = p->visits->visits[r->members.at[0].symbol].count;
      for (int v = 0; stored->has_record && v < count; v++)
        {
          text_printf (out, "  visit %d\n", v + 1);
          VEC_EACH (s, stored->visits[v].segments)
            dump_segment (out, g, r, s);
        }
    }
}
