/* Equal rows are stored once.  The others go, fullest first, to the first place
   where they fit.  */

#include "schedule/lookup/packing.h"

#include <stdlib.h>

#include "support/intern.h"

typedef struct
{
  int offset, entry;
} row_item;

typedef struct
{
  int number;
  int count;
  const row_item *items; /* The default, and then the exceptions.  */
} row;

/* USES is by entry; it is all zero before and after.  */
static int
commonest_entry (const state_tables *tables, int state_number, int *uses)
{
  int best = 0;
  for (int t = 0; t < tables->count; t++)
    {
      int entry = tables->entry_at[t][state_number];
      if (entry != NONE && ++uses[entry] > uses[best])
        best = entry;
    }
  for (int t = 0; t < tables->count; t++)
    if (tables->entry_at[t][state_number] != NONE)
      uses[tables->entry_at[t][state_number]] = 0;
  return best;
}

/* Return the distinct rows, and set NUMBER_OF each state's.  */
static const interner *
find_rows (arena *scratch, const state_tables *tables, int *number_of)
{
  interner *rows = interner_new (scratch);
  int *uses = arena_ints (scratch, tables->entries.count + 1, 0);
  row_item *items = NEW_ARRAY (scratch, row_item, tables->count + 1);
  for (int i = 0; i < tables->states; i++)
    {
      size_t count = 0;
      items[count++] = (row_item){ 0, commonest_entry (tables, i, uses) };
      for (int t = 0; t < tables->count; t++)
        if (tables->entry_at[t][i] != NONE
            && tables->entry_at[t][i] != items[0].entry)
          items[count++] = (row_item){ 1 + t, tables->entry_at[t][i] };
      number_of[i] = interner_add (rows, items, count * sizeof *items);
    }
  return rows;
}

static int
fullest_first (const void *left, const void *right)
{
  const row *one = left;
  const row *other = right;
  return one->count != other->count ? other->count - one->count
                                    : one->number - other->number;
}

static bool
row_fits (const packed_tables *packed, const row *r, int start)
{
  for (int i = 0; i < r->count; i++)
    {
      int place = start + r->items[i].offset;
      if (place < packed->entries.count && packed->entries.at[place] != NONE)
        return false;
    }
  return true;
}

/* Return where it starts.  */
static int
place_row (arena *memory, packed_tables *packed, const row *r, int tables)
{
  int start = 0;
  while (!row_fits (packed, r, start))
    start++;
  while (packed->entries.count <= start + tables)
    {
      VEC_PUSH (memory, packed->entries, NONE);
      VEC_PUSH (memory, packed->checks, tables);
    }
  for (int i = 0; i < r->count; i++)
    {
      row_item item = r->items[i];
      packed->entries.at[start + item.offset] = item.entry;
      if (item.offset)
        packed->checks.at[start + item.offset] = item.offset - 1;
    }
  return start;
}

packed_tables
pack_tables (arena *memory, const state_tables *tables)
{
  arena *scratch = arena_new ();
  packed_tables packed = { .row_of = arena_ints (memory, tables->states, 0) };
  const interner *distinct = find_rows (scratch, tables, packed.row_of);
  int count = interner_count (distinct);
  row *rows = NEW_ARRAY (scratch, row, count);
  for (int i = 0; i < count; i++)
    rows[i]
        = (row){ i,
                 (int)(interner_key_length (distinct, i) / sizeof (row_item)),
                 interner_key (distinct, i) };
  qsort (rows, (size_t)count, sizeof *rows, fullest_first);
  int *start_of = arena_ints (scratch, count, 0);
  for (int i = 0; i < count; i++)
    start_of[rows[i].number]
        = place_row (memory, &packed, &rows[i], tables->count);
  for (int i = 0; i < tables->states; i++)
    packed.row_of[i] = start_of[packed.row_of[i]];
  VEC_EACH (entry, packed.entries)
    if (*entry == NONE)
      *entry = 0;
  arena_free (scratch);
  return packed;
}
