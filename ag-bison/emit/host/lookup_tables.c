/* The tables of runtime/stack/lookup.c and runtime/stack/eager.c.  */

#include "emit/host/lookup_tables.h"

#include "emit/facts.h"
#include "emit/host/memos.h"
#include "schedule/lookup/packing.h"

enum
{
  /* More would make yyparse slow to compile.  */
  MOST_INLINED_LOOKUPS = 48,
  /* Tables with no more entries than this are not worth packing, as that costs
     two more loads at each frame.  */
  MOST_UNPACKED = 4096
};

/* Tables.  */

static void
write_array (writer *w, const char *name, const char *suffix,
             const int *numbers, int count)
{
  int greatest = 0;
  for (int i = 0; i < count; i++)
    greatest = numbers[i] > greatest ? numbers[i] : greatest;
  write_line (w, "static const %s yyag_%s_%s[] =", unsigned_type (greatest),
              name, suffix);
  write_open (w);
  write_numbers (w, numbers, count);
  write_close (w, ";");
  write_blank (w);
}

static int_vec
unpacked_entries (arena *memory, const state_tables *tables)
{
  int_vec all = { 0 };
  for (int t = 0; t < tables->count; t++)
    for (int i = 0; i < tables->states; i++)
      VEC_PUSH (memory, all,
                tables->entry_at[t][i] == NONE ? 0 : tables->entry_at[t][i]);
  if (!all.count)
    VEC_PUSH (memory, all, 0);
  return all;
}

/* The facts NAME_count, NAME_arrays and NAME_packed.  */
static void
describe_tables (const emitter *e, text *facts, const char *name,
                 const state_tables *tables)
{
  writer *w = writer_new (e->memory, e->p->g, 0);
  long size = (long)tables->count * tables->states;
  packed_tables packed = { 0 };
  if (size > MOST_UNPACKED)
    packed = pack_tables (e->memory, tables);
  bool is_packed
      = packed.row_of && tables->states + 2L * packed.entries.count < size;
  int_vec entries
      = is_packed ? packed.entries : unpacked_entries (e->memory, tables);
  write_array (w, name, "entries", entries.at, entries.count);
  if (is_packed)
    {
      write_array (w, name, "checks", packed.checks.at, packed.checks.count);
      write_array (w, name, "rows", packed.row_of, tables->states);
    }
  fact_number (facts, arena_printf (e->memory, "%s_count", name),
               tables->count);
  fact_number (facts, arena_printf (e->memory, "%s_states", name),
               tables->states);
  fact_text (facts, arena_printf (e->memory, "%s_arrays", name), w->out);
  fact_flag (facts, arena_printf (e->memory, "%s_packed", name), is_packed);
}

static const char *
shift_text (arena *memory, bool goes_on, int shift)
{
  return goes_on ? arena_printf (memory, "%d", shift) : "YYAG_END";
}

static void
write_route (writer *w, const lookups *found, route way, int shift)
{
  bool is_early = way.kind == ROUTE_EARLY;
  const char *offset = "0";
  if (way.kind == ROUTE_SYNTHESIZED)
    offset = arena_printf (w->memory, "YYAG_FIELD (%s)",
                           family_field (w, way.index));
  if (is_early && early_text (w->g, found, way.index)->kind != STATEMENT_EFFECT)
    offset = memo_offset (w, found, way.index, way.target);
  write_line (w, "{ %d, %s, %d, %d, %s },", way.hop,
              shift_text (w->memory, way.kind == ROUTE_ONWARD, shift),
              is_early ? way.index + 1 : 0,
              is_early ? found->early.at[way.index].slot : -1, offset);
}

static void
describe_routes (const emitter *e, text *facts)
{
  const lookups *found = e->p->lookups;
  writer *w = writer_new (e->memory, e->p->g, 2);
  VEC_EACH (entry, found->tables.entries)
    write_route (w, found, found->routes.at[entry->answer], entry->shift);
  fact_text (facts, "routes", w->out);
  describe_tables (e, facts, "route", &found->tables);
}

static void
describe_eager (const emitter *e, text *facts)
{
  const eager_plan *planned = e->p->eager;
  writer *lists = writer_new (e->memory, e->p->g, 0);
  writer *steps = writer_new (e->memory, e->p->g, 2);
  int_vec listed = { 0 };
  int_vec starts = { 0 };
  VEC_EACH (list, planned->lists)
    {
      VEC_PUSH (e->memory, starts, listed.count);
      VEC_EACH (early, *list)
        VEC_PUSH (e->memory, listed, *early + 1);
      VEC_PUSH (e->memory, listed, 0);
    }
  VEC_EACH (entry, planned->tables.entries)
    write_line (steps, "{ %s, %d },",
                shift_text (e->memory, entry->goes_on, entry->shift),
                starts.at[entry->answer]);
  write_array (lists, "eager", "lists", listed.at, listed.count);
  fact_text (facts, "eager_lists", lists->out);
  fact_text (facts, "eager_steps", steps->out);
  fact_string (facts, "step_type",
               unsigned_type (planned->tables.entries.count));
  describe_tables (e, facts, "eager", &planned->tables);
  fact_runtime (facts, "stack/eager.c");
}

/* Early statements.  */

/* Return how many there are.  */
static int
write_needs (writer *w, const plan *p, int early_number)
{
  const early_statement *early = &p->lookups->early.at[early_number];
  int count = 0;
  VEC_EACH (read, early_text (p->g, p->lookups, early_number)->reads)
    {
      route way = route_to (p->g, p->lookups, early->rule, *read, early->home);
      if (way.kind != ROUTE_ONWARD && way.kind != ROUTE_EARLY)
        continue;
      write_route (w, p->lookups, way,
                   way.kind == ROUTE_ONWARD ? p->lookups->table_of[way.index]
                                            : 0);
      count++;
    }
  return count;
}

void
describe_lookups (const emitter *e, text *facts)
{
  const lookups *found = e->p->lookups;
  writer *needs = writer_new (e->memory, e->p->g, 2);
  writer *list = writer_new (e->memory, e->p->g, 2);
  writer *initial = writer_new (e->memory, e->p->g, 2);
  int first_need = 0;
  for (int i = 0; i < found->early.count; i++)
    {
      int count = write_needs (needs, e->p, i);
      write_line (list, "{ %d, %d, %d },", found->early.at[i].slot, first_need,
                  count);
      first_need += count;
    }
  fact_text (facts, "early_needs", needs->out);
  fact_text (facts, "early_list", list->out);
  fact_flag (facts, "inlines_lookups", found->reads <= MOST_INLINED_LOOKUPS);
  write_slots (initial, found, found->slots, found->initial_slots);
  fact_text (facts, "initial_fields", initial->out);
  fact_number (facts, "slots", found->slots);
  fact_number (facts, "initial_slots", found->initial_slots);
  describe_routes (e, facts);
  describe_eager (e, facts);
  fact_runtime (facts, "stack/lookup.h");
  fact_runtime (facts, "stack/lookup.c");
}
