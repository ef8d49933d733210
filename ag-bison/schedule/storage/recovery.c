#include "schedule/storage/recovery.h"

#include <string.h>

#include "schedule/storage/readers.h"

bool
may_begin_with (const grammar *g, int outer, int inner)
{
  arena *scratch = arena_new ();
  bool *is_found = NEW_ARRAY (scratch, bool, g->symbols.count);
  int_vec pending = { 0 };
  VEC_PUSH (scratch, pending, outer);
  while (pending.count)
    {
      int next = pending.at[--pending.count];
      if (!is_found[next])
        VEC_EACH (number, g->symbols.at[next].rules)
          if (g->rules.at[*number].length)
            VEC_PUSH (scratch, pending,
                      g->rules.at[*number].members.at[1].symbol);
      is_found[next] = true;
    }
  bool holds = is_found[inner];
  arena_free (scratch);
  return holds;
}

/* By symbol: whether its subtrees may hold an error.  */
static bool *
find_recovering (arena *memory, const grammar *g, int error)
{
  bool *recovers = NEW_ARRAY (memory, bool, g->symbols.count);
  int_vec found = { 0 };
  VEC_PUSH (memory, found, error);
  for (int i = 0; i < found.count; i++)
    if (!recovers[found.at[i]])
      {
        recovers[found.at[i]] = true;
        VEC_EACH (user, g->symbols.at[found.at[i]].users)
          VEC_PUSH (memory, found, g->rules.at[*user].members.at[0].symbol);
      }
  return recovers;
}

bool
recovery_may_read (const recovery *known, const c_type *type)
{
  VEC_EACH (other, known->read_again)
    if (may_be_class (known->g, type) && types_equal (*other, type))
      return true;
  return false;
}

/* The last position of R that may hold an error, or 0.  */
static int
last_error (const recovery *known, const rule *r)
{
  int k = r->is_useful ? r->length : 0;
  while (k && !known->recovers[r->members.at[k].symbol])
    k--;
  return k;
}

static bool
mentions_value (const rule *r, int position)
{
  for (int i = 0; i < reader_count (r); i++)
    if (code_mentions_value (reader_code (r, i), position))
      return true;
  return false;
}

bool
recovery_may_read_value (const recovery *known, const rule *r, int position)
{
  if (known->error == NONE)
    return false;
  VEC_EACH (other, known->g->rules)
    {
      bool is_alike = other != r && position < last_error (known, other);
      for (int k = 1; is_alike && k <= position; k++)
        is_alike = r->members.at[k].symbol == other->members.at[k].symbol;
      if (is_alike && mentions_value (other, position))
        return true;
    }
  return false;
}

/* A rule with an error in it may read what it inherits, and what stands left of
   the error.  A copy may give that value to any attribute of its type.  */
static void
note_types (arena *memory, recovery *known, const rule *r)
{
  const grammar *g = known->g;
  int k = last_error (known, r);
  for (int i = 0; k && i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (o->attribute != NONE && occurrence_may_be_class (g, r, i)
          && (g->attributes.at[o->attribute].is_inherited
              || (o->member && o->member < k))
          && !recovery_may_read (known, occurrence_type (g, o)))
        VEC_PUSH (memory, known->read_again, occurrence_type (g, o));
    }
}

const recovery *
study_recovery (arena *memory, const grammar *g)
{
  recovery *known = NEW (memory, recovery);
  *known = (recovery){ g, .error = NONE };
  for (int x = 0; x < g->symbols.count; x++)
    if (!strcmp (g->symbols.at[x].name, "error"))
      known->error = x;
  if (known->error == NONE)
    return known;
  known->recovers = find_recovering (memory, g, known->error);
  VEC_EACH (r, g->rules)
    note_types (memory, known, r);
  return known;
}

/* As in "items: items item", with "item: error": the state after the list
   shifts the error, so recovery stops there.  */
static bool
stops_recovery (const recovery *known, int symbol_number)
{
  const grammar *g = known->g;
  VEC_EACH (number, g->symbols.at[symbol_number].rules)
    {
      const rule *r = &g->rules.at[*number];
      if (r->length > 1 && r->members.at[1].symbol == symbol_number
          && may_begin_with (g, r->members.at[2].symbol, known->error))
        return true;
    }
  return false;
}

/* It only ends rules of one symbol, so the parser goes on to reduce one without
   a look at the next token.  */
static bool
is_reduced_at_once (const grammar *g, int symbol_number)
{
  const int_vec *users = &g->symbols.at[symbol_number].users;
  VEC_EACH (number, *users)
    {
      const rule *r = &g->rules.at[*number];
      if (r->members.at[0].symbol
          != g->rules.at[users->at[0]].members.at[0].symbol)
        return false;
      for (int k = 1; k < r->length; k++)
        if (r->members.at[k].symbol == symbol_number)
          return false;
    }
  return !g->settings.always_looks_ahead;
}

bool
survives_recovery (const recovery *known, int symbol_number)
{
  return is_reduced_at_once (known->g, symbol_number)
         || stops_recovery (known, symbol_number);
}
