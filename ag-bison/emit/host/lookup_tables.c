/* The tables of runtime/stack/lookup.c and runtime/stack/eager.c, and the code
   of the early statements.  */

#include "emit/describe.h"

enum
{
  /* More would make yyparse slow to compile.  */
  MOST_INLINED_LOOKUPS = 48
};

static void
write_route (writer *w, const plan *p, route way)
{
  const char *field = NULL;
  if (way.kind == ROUTE_SYNTHESIZED)
    field = family_field (w, way.index);
  if (way.kind == ROUTE_EARLY
      && early_text (p->g, p->lookups, way.index)->kind != STATEMENT_EFFECT)
    field = memo_field (w, p->lookups, way.index, way.target);
  bool is_early = way.kind == ROUTE_EARLY;
  write_line (w, "{ %d, %d, %d, %d, %s },", way.hop,
              way.kind == ROUTE_ONWARD ? way.index : -1,
              is_early ? way.index + 1 : 0,
              is_early ? p->lookups->early.at[way.index].slot : 0,
              field ? arena_printf (w->memory, "YYAG_FIELD (%s)", field) : "0");
}

static void
describe_tables (const emitter *e, text *facts)
{
  const lookups *found = e->p->lookups;
  writer *routes = writer_new (e->memory, e->p->g, 2);
  writer *tables = writer_new (e->memory, e->p->g, 2);
  VEC_EACH (way, found->routes)
    write_route (routes, e->p, *way);
  VEC_EACH (table, found->tables)
    {
      write_open (tables);
      write_numbers (tables, *table, found->states);
      write_close (tables, ",");
    }
  fact_text (facts, "routes", routes->out);
  fact_text (facts, "route_tables", tables->out);
  fact_string (facts, "route_type", unsigned_type (found->routes.count));
}

static void
describe_eager (const emitter *e, text *facts)
{
  const eager_plan *planned = e->p->eager;
  writer *lists = writer_new (e->memory, e->p->g, 2);
  writer *steps = writer_new (e->memory, e->p->g, 2);
  writer *tables = writer_new (e->memory, e->p->g, 2);
  int_vec listed = { 0 };
  VEC_PUSH (e->memory, listed, 0);
  VEC_EACH (each, planned->steps)
    {
      write_line (steps, "{ %d, %d },", each->onward,
                  each->early.count ? listed.count : 0);
      VEC_EACH (early, each->early)
        VEC_PUSH (e->memory, listed, *early + 1);
      if (each->early.count)
        VEC_PUSH (e->memory, listed, 0);
    }
  write_numbers (lists, listed.at, listed.count);
  VEC_EACH (table, planned->tables)
    {
      write_open (tables);
      write_numbers (tables, *table, e->p->lookups->states);
      write_close (tables, ",");
    }
  fact_number (facts, "eager_count", planned->tables.count);
  fact_text (facts, "eager_lists", lists->out);
  fact_text (facts, "eager_steps", steps->out);
  fact_text (facts, "eager_tables", tables->out);
  fact_string (facts, "step_type", unsigned_type (planned->steps.count));
  fact_runtime (facts, "stack/eager.c");
}

/* Return how many there are.  */
static int
write_needs (writer *w, const plan *p, int early_number)
{
  const early_statement *early = &p->lookups->early.at[early_number];
  int count = 0;
  VEC_EACH (read, early_text (p->g, p->lookups, early_number)->reads)
    {
      route way = route_to (p->g, p->lookups, early->rule, *read, early->home);
      if (way.kind == ROUTE_ONWARD)
        way.index = p->lookups->table_of[way.index];
      else if (way.kind != ROUTE_EARLY)
        continue;
      write_route (w, p, way);
      count++;
    }
  return count;
}

static void
write_early (writer *w, const plan *p, int number)
{
  const early_statement *early = &p->lookups->early.at[number];
  const statement *s = early_text (p->g, p->lookups, number);
  write_line (w, "case %d:", number + 1);
  w->indent += 2;
  write_comment (w, "%s",
                 rule_label (w->memory, p->g, &p->g->rules.at[early->rule]));
  write_open (w);
  reduction *at
      = reduction_new (w, p, early->rule, MOMENT_EARLY, early->home, NULL);
  reduction_run (at, early->statement);
  for (int k = 0; s->kind != STATEMENT_EFFECT && k < s->targets.count; k++)
    write_copy (
        w,
        occurrence_type (p->g, &at->names.r->occurrences.at[s->targets.at[k]]),
        arena_printf (w->memory, "yyfp->%s",
                      memo_field (w, p->lookups, number, k)),
        reduction_read (at, s->targets.at[k]));
  write_close (w, "");
  write_line (w, "break;");
  w->indent -= 2;
}

void
describe_lookups (const emitter *e, text *facts)
{
  const lookups *found = e->p->lookups;
  writer *needs = writer_new (e->memory, e->p->g, 2);
  writer *list = writer_new (e->memory, e->p->g, 2);
  writer *cases = writer_new (e->memory, e->p->g, 4);
  int first_need = 0;
  for (int i = 0; i < found->early.count; i++)
    {
      int count = write_needs (needs, e->p, i);
      write_line (list, "{ %d, %d, %d },", found->early.at[i].slot, first_need,
                  count);
      first_need += count;
      write_early (cases, e->p, i);
    }
  fact_text (facts, "early_needs", needs->out);
  fact_text (facts, "early_list", list->out);
  fact_text (facts, "early_cases", cases->out);
  fact_flag (facts, "inlines_lookups", found->reads <= MOST_INLINED_LOOKUPS);
  describe_tables (e, facts);
  describe_eager (e, facts);
  fact_runtime (facts, "stack/lookup.h");
  fact_runtime (facts, "stack/lookup.c");
}
