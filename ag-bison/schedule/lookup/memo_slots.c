/* Memos that can be in one frame get different slots, greedily.

   The start rule often gives a first value to every inherited attribute.  Those
   memos are only ever in the frame of state 0, so the other frames need not
   have room for them all.  */

#include "schedule/lookup/memo_slots.h"

/* So many slots in every frame cost less than a test in every lookup.  */
enum
{
  CHEAP_SLOTS = 4
};

typedef struct
{
  arena *scratch;
  lookups *found;
  int_vec *homes; /* By memo: the states in which it may be.  */
  int_vec *taken; /* By state: slots.  */
  int *taken_for; /* By slot: the last memo that could not have it.  */
} allocator;

static int
take_slot (allocator *a, int memo)
{
  int slot = 0;
  VEC_EACH (home, a->homes[memo])
    VEC_EACH (other, a->taken[*home])
      a->taken_for[*other] = memo;
  while (a->taken_for[slot] == memo)
    slot++;
  VEC_EACH (home, a->homes[memo])
    VEC_PUSH (a->scratch, a->taken[*home], slot);
  return slot;
}

static bool
is_initial (const allocator *a, int memo)
{
  return a->homes[memo].count == 1 && !a->homes[memo].at[0];
}

/* Serve the memos that are initial, or else the others.  Return how many slots
   they reach.  */
static int
take_slots (allocator *a, bool initial)
{
  int count = 0;
  for (int i = 0; i < a->found->early.count; i++)
    {
      early_statement *e = &a->found->early.at[i];
      if (is_initial (a, e->memo) != initial)
        continue;
      e->slot
          = e->memo == i ? take_slot (a, i) : a->found->early.at[e->memo].slot;
      if (e->slot >= count)
        count = e->slot + 1;
    }
  return count;
}

void
assign_slots (const grammar *g, const automaton *states, lookups *found)
{
  arena *scratch = arena_new ();
  allocator a
      = { scratch, found, NEW_ARRAY (scratch, int_vec, found->early.count),
          NEW_ARRAY (scratch, int_vec, states->states.count),
          arena_ints (scratch, found->early.count + 1, NONE) };
  for (int i = 0; i < states->states.count; i++)
    {
      int_vec homed = early_in_state (scratch, found, g, &states->states.at[i]);
      VEC_EACH (e, homed)
        {
          int_vec *homes = &a.homes[found->early.at[*e].memo];
          if (!homes->count || VEC_LAST (*homes) != i)
            VEC_PUSH (scratch, *homes, i);
        }
    }
  found->slots = take_slots (&a, false);
  int all = take_slots (&a, true);
  if (all > found->slots && all <= CHEAP_SLOTS)
    found->slots = all;
  if (all > found->slots)
    found->initial_slots = all - found->slots;
  arena_free (scratch);
}
