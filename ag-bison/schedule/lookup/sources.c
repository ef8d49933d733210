/* A rule that copies an attribute to its first symbol adds no source of its
   own.  Such copies are followed through each state's closure, from a worklist.
   Unions are remembered, so the cost is near the number of items times the
   attributes of a symbol.  */

#include "schedule/lookup/sources.h"

#include <stdlib.h>

#include "support/intern.h"

struct sources
{
  arena *memory;
  const grammar *g;
  const lookups *found;
  interner *routes, *sets, *pairs;
  int_vec unions; /* By pair.  */
  int_vec buffer;
  attribute_sources_vec *in_state;

  int **given; /* By rule and occurrence: its one source as a set, or NONE.  */
  /* By attribute, for the state at hand.  */
  int *set_of;
  int_vec *copies;
};

int
sources_count (const sources *s, int set)
{
  return (int)(interner_key_length (s->sets, set) / sizeof (int));
}

route
sources_at (const sources *s, int set, int index)
{
  const int *members = interner_key (s->sets, set);
  return *(const route *)interner_key (s->routes, members[index]);
}

int
sources_single (sources *s, route way)
{
  int number = interner_add (s->routes, &way, sizeof way);
  return interner_add (s->sets, &number, sizeof number);
}

static int
merge_sets (sources *s, int left, int right)
{
  const int *a = interner_key (s->sets, left);
  const int *b = interner_key (s->sets, right);
  const int *a_end = a + sources_count (s, left);
  const int *b_end = b + sources_count (s, right);
  s->buffer.count = 0;
  while (a < a_end || b < b_end)
    {
      int least = b == b_end || (a < a_end && *a < *b) ? *a : *b;
      VEC_PUSH (s->memory, s->buffer, least);
      a += a < a_end && *a == least;
      b += b < b_end && *b == least;
    }
  return interner_add (s->sets, s->buffer.at,
                       (size_t)s->buffer.count * sizeof (int));
}

int
sources_union (sources *s, int left, int right)
{
  if (left == right || left == NONE || right == NONE)
    return left == NONE ? right : left;
  int pair[] = { left, right };
  int number = interner_add (s->pairs, pair, sizeof pair);
  if (number == s->unions.count)
    {
      int merged = merge_sets (s, left, right);
      VEC_PUSH (s->memory, s->unions, merged);
    }
  return s->unions.at[number];
}

static int
compare_attributes (const void *left, const void *right)
{
  return ((const attribute_sources *)left)->attribute
         - ((const attribute_sources *)right)->attribute;
}

int
sources_expand (sources *s, int state_number, int set)
{
  attribute_sources_vec all = s->in_state[state_number];
  int expanded = NONE;
  for (int i = 0; i < sources_count (s, set); i++)
    {
      route way = sources_at (s, set, i);
      const attribute_sources *known = NULL;
      if (way.kind == ROUTE_ONWARD && !way.hop)
        known = bsearch (&(attribute_sources){ way.index, NONE }, all.at,
                         (size_t)all.count, sizeof *all.at, compare_attributes);
      expanded = sources_union (s, expanded,
                                known ? known->set : sources_single (s, way));
    }
  return expanded;
}

int
sources_shift (sources *s, int set, int hop)
{
  int shifted = NONE;
  for (int i = 0; i < sources_count (s, set); i++)
    {
      route way = sources_at (s, set, i);
      way.hop -= way.kind == ROUTE_NOTHING ? 0 : hop;
      shifted = sources_union (s, shifted, sources_single (s, way));
    }
  return shifted;
}

attribute_sources_vec
sources_in_state (const sources *s, int state_number)
{
  return s->in_state[state_number];
}

static const int *
given_by_rule (sources *s, int rule_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  if (s->given[rule_number])
    return s->given[rule_number];
  int *given = arena_ints (s->memory, r->occurrences.count, NONE);
  for (int i = 0; i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (0 < o->member && o->member <= r->length
          && s->found->is_routed[o->attribute])
        given[i] = sources_single (
            s, route_to (s->g, s->found, rule_number, i, o->member - 1));
    }
  return s->given[rule_number] = given;
}

static void
add_item (sources *s, item it, int_vec *wanted, int_vec *copied)
{
  const rule *r = &s->g->rules.at[it.rule];
  const int *given
      = given_by_rule (s, it.rule) + r->members.at[it.dot + 1].first_occurrence;
  const int_vec *attributes = &member_symbol (s->g, r, it.dot + 1)->attributes;
  for (int i = 0; i < attributes->count; i++)
    {
      if (given[i] == NONE)
        continue;
      int a = attributes->at[i];
      route way = sources_at (s, given[i], 0);
      if (way.kind == ROUTE_ONWARD && !way.hop)
        {
          if (!s->copies[way.index].count)
            VEC_PUSH (s->memory, *copied, way.index);
          VEC_PUSH (s->memory, s->copies[way.index], a);
          continue;
        }
      if (s->set_of[a] == NONE)
        VEC_PUSH (s->memory, *wanted, a);
      s->set_of[a] = sources_union (s, s->set_of[a], given[i]);
    }
}

/* WANTED is a worklist, in which an attribute may come up several times.  */
static void
follow_copies (sources *s, int_vec *wanted)
{
  for (int i = 0; i < wanted->count; i++)
    {
      int from = wanted->at[i];
      VEC_EACH (to, s->copies[from])
        {
          int grown = sources_union (s, s->set_of[*to], s->set_of[from]);
          if (grown != s->set_of[*to])
            VEC_PUSH (s->memory, *wanted, *to);
          s->set_of[*to] = grown;
        }
    }
}

sources *
sources_compute (arena *memory, const grammar *g, const lookups *found,
                 const automaton *states)
{
  sources *s = NEW (memory, sources);
  *s = (sources){ memory,
                  g,
                  found,
                  interner_new (memory),
                  interner_new (memory),
                  interner_new (memory),
                  .in_state = NEW_ARRAY (memory, attribute_sources_vec,
                                         states->states.count),
                  .given = NEW_ARRAY (memory, int *, g->rules.count),
                  .set_of = arena_ints (memory, g->attributes.count, NONE),
                  .copies = NEW_ARRAY (memory, int_vec, g->attributes.count) };
  int_vec wanted = { 0 };
  int_vec copied = { 0 };
  for (int i = 0; i < states->states.count; i++)
    {
      wanted.count = copied.count = 0;
      VEC_EACH (it, states->states.at[i].items)
        add_item (s, *it, &wanted, &copied);
      follow_copies (s, &wanted);
      int_vec_sort (&wanted);
      VEC_EACH (a, wanted)
        if (s->set_of[*a] != NONE)
          {
            VEC_PUSH (memory, s->in_state[i],
                      (attribute_sources){ *a, s->set_of[*a] });
            s->set_of[*a] = NONE;
          }
      VEC_EACH (a, copied)
        s->copies[*a].count = 0;
    }
  return s;
}
