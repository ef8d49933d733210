#include "schedule/storage/readers.h"

#include <string.h>

#include "schedule/place/statement_traits.h"
#include "support/text.h"

/* More readers of one value, or more copies in a row, are not put in order.  */
enum
{
  MOST_READERS = 32
};

int
reader_count (const rule *r)
{
  return r->statements.count + r->actions.count;
}

const statement *
reader_statement (const rule *r, int reader)
{
  return 0 <= reader && reader < r->statements.count ? &r->statements.at[reader]
                                                     : NULL;
}

const code *
reader_code (const rule *r, int reader)
{
  return reader < r->statements.count
             ? &r->statements.at[reader].body
             : &r->actions.at[reader - r->statements.count].body;
}

int
reader_moment (const plan *p, int rule_number, int reader)
{
  const rule *r = &p->g->rules.at[rule_number];
  if (reader == READER_OUTSIDE)
    return MOMENT_LATER;
  if (reader < r->statements.count)
    return p->where->rules[rule_number].runs[reader];
  int position = r->actions.at[reader - r->statements.count].position;
  return position > r->length ? MOMENT_REDUCE : position;
}

bool
reader_is_in_tree (const plan *p, int rule_number, int reader)
{
  return reader_moment (p, rule_number, reader) == MOMENT_LATER
         || (reader_statement (&p->g->rules.at[rule_number], reader)
             && p->where->rules[rule_number].needs_tree[reader]);
}

static int_vec *
readers_in (arena *memory, const grammar *g, const rule *r)
{
  int_vec *of = NEW_ARRAY (memory, int_vec, r->occurrences.count);
  for (int i = 0; r->is_useful && i < reader_count (r); i++)
    {
      const statement *s = reader_statement (r, i);
      if (!s)
        VEC_EACH (p, reader_code (r, i)->pieces)
          {
            if (p->kind == PIECE_OCCURRENCE
                && occurrence_may_be_class (g, r, p->index))
              int_vec_add (memory, &of[p->index], i);
          }
      else
        VEC_EACH (read, s->reads)
          if (occurrence_may_be_class (g, r, *read)
              && statement_uses (g, r, s, *read))
            VEC_PUSH (memory, of[*read], i);
    }
  for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
    if (r->occurrences.at[i].attribute != NONE
        && r->occurrences.at[i].definition != NONE)
      VEC_PUSH (memory, of[i], READER_OUTSIDE);
  return of;
}

static bool
note_handed_back (readers *all, const rule *r)
{
  bool has_grown = false;
  for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
    {
      const occurrence *to = &r->occurrences.at[i];
      const occurrence *from = &r->occurrences.at[occurrence_origin (r, i)];
      if (to != from && to->attribute != NONE && !from->member
          && from->definition == NONE && !all->is_handed_back[from->attribute]
          && (!to->member || all->is_handed_back[to->attribute]))
        all->is_handed_back[from->attribute] = has_grown = true;
    }
  return has_grown;
}

static void
note_owners (readers *all, const rule *r)
{
  for (int i = 0; r->is_useful && i < reader_count (r); i++)
    VEC_EACH (p, reader_code (r, i)->pieces)
      {
        const occurrence *o
            = p->kind == PIECE_OCCURRENCE ? &r->occurrences.at[p->index] : NULL;
        if (o && o->attribute != NONE
            && occurrence_may_be_class (all->g, r, p->index))
          all->changes_owner[all->g->attributes.at[o->attribute].family]
              |= p->is_moved
                 || string_after (occurrence_type (all->g, o)->before,
                                  "std::unique_ptr");
      }
}

const readers *
find_readers (arena *memory, const grammar *g)
{
  readers *all = NEW (memory, readers);
  *all = (readers){ g, NEW_ARRAY (memory, int_vec *, g->rules.count),
                    NEW_ARRAY (memory, bool, g->attributes.count),
                    NEW_ARRAY (memory, bool, g->families.count) };
  for (int i = 0; i < g->rules.count; i++)
    {
      all->of[i] = readers_in (memory, g, &g->rules.at[i]);
      note_owners (all, &g->rules.at[i]);
    }
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      VEC_EACH (r, g->rules)
        has_grown |= note_handed_back (all, r);
    }
  return all;
}

/* The order of readers.  */

/* A reader that may be the last of some value.  */
typedef struct
{
  const readers *all;
  const plan *p;
  int rule;
  const rule *r;
  const int *turn; /* By reader: its place among those of its moment.  */
  int reader;
  /* It hands the value up the stack, so all that parsing does here is over. */
  bool ends_rule;
  bool *is_awaited; /* By statement: it depends on that one.  */
} candidate;

static bool
is_on_stack (const candidate *c, int reader)
{
  return !reader_is_in_tree (c->p, c->rule, reader)
         && reader_moment (c->p, c->rule, reader) != MOMENT_EARLY;
}

static bool
runs_before (const candidate *c, int reader)
{
  int moment = reader_moment (c->p, c->rule, reader);
  if (c->ends_rule)
    return moment != MOMENT_LATER;
  if (reader < c->r->statements.count && c->is_awaited[reader])
    return true;
  int last = reader_moment (c->p, c->rule, c->reader);
  return is_on_stack (c, reader) && is_on_stack (c, c->reader)
         && (moment != last ? moment < last
                            : c->turn[reader] < c->turn[c->reader]);
}

static bool
child_is_done (const candidate *c, const occurrence *given)
{
  int k = given->member;
  if (!k || k > c->r->length || c->all->is_handed_back[given->attribute])
    return false;
  int closes = c->p->where->rules[c->rule].closes[k];
  if (c->ends_rule)
    return closes != MOMENT_LATER;
  return closes == MOMENT_EARLY && is_on_stack (c, c->reader)
         && reader_moment (c->p, c->rule, c->reader) > k;
}

/* A pointer into a value may be used long after the reader that took it.  */
static bool
leaves_pointer (const grammar *g, const rule *r, const statement *s)
{
  VEC_EACH (target, s->targets)
    {
      const occurrence *o = &r->occurrences.at[*target];
      if (!occurrence_is_walk (g, o)
          && may_point_into_class (occurrence_type (g, o)))
        return true;
    }
  return false;
}

/* As in "x.get ()", and in "x->m" if the name of the TYPE says pointer.  */
static bool
follows_smart_pointer (const piece *p, const c_type *type)
{
  const char *next = span_bytes (p->where) + span_length (p->where);
  next += strspn (next, " ");
  const char *rest = string_after (next, ".get");
  if (rest)
    return rest[strspn (rest, " ")] == '(';
  return (string_after (next, "->") || span_bytes (p->where)[-1] == '*')
         && (strstr (type->before, "_ptr") || strstr (type->before, "Ptr"));
}

/* A local may be an attribute that is still being made.  */
static bool
changes_owner (const readers *all, const occurrence *o)
{
  const grammar *g = all->g;
  if (o->attribute != NONE)
    return all->changes_owner[g->attributes.at[o->attribute].family];
  for (int f = 0; f < g->families.count; f++)
    if (all->changes_owner[f]
        && types_equal (&g->families.at[f].type, &o->type))
      return true;
  return false;
}

bool
points_into_owned (const readers *all, const rule *r, const statement *s,
                   int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (!leaves_pointer (all->g, r, s) || !changes_owner (all, o))
    return false;
  bool is_named = false;
  VEC_EACH (p, s->body.pieces)
    if (p->kind == PIECE_OCCURRENCE && p->index == occurrence_number)
      {
        is_named = p->where.file && span_length (p->where)
                   && follows_smart_pointer (p, occurrence_type (all->g, o));
        if (!is_named)
          return false;
      }
  return is_named;
}

/* Whether all others are done with an occurrence, and with its copies.  */
static bool
comes_last (const candidate *c, int number, int copies)
{
  VEC_EACH (other, c->all->of[c->rule][number])
    {
      const statement *s = reader_statement (c->r, *other);
      if (*other == c->reader && !copies)
        continue;
      bool is_done
          = *other == READER_OUTSIDE
                ? child_is_done (c, &c->r->occurrences.at[number])
            : s && s->kind == STATEMENT_COPY
                ? copies < MOST_READERS
                      && comes_last (c, s->targets.at[0], copies + 1)
                : *other != c->reader && runs_before (c, *other)
                      && !(s && leaves_pointer (c->p->g, c->r, s)
                           && !points_into_owned (c->all, c->r, s, number));
      if (!is_done)
        return false;
    }
  return true;
}

static bool *
find_awaited (arena *memory, const rule *r, int reader)
{
  bool *is_awaited = NEW_ARRAY (memory, bool, r->statements.count);
  int_vec pending = { 0 };
  VEC_PUSH (memory, pending, reader);
  while (pending.count)
    {
      int next = pending.at[--pending.count];
      const statement *s = reader_statement (r, next);
      VEC_EACH (read, *(s ? &s->reads
                          : &r->actions.at[next - r->statements.count].reads))
        {
          int definition = r->occurrences.at[*read].definition;
          if (definition != NONE && !is_awaited[definition])
            {
              is_awaited[definition] = true;
              VEC_PUSH (memory, pending, definition);
            }
        }
    }
  return is_awaited;
}

/* A copy is no moment in time: it lets others read the value, whenever they do.
   Only those above a reduction are known to come after this rule.  */
static bool
is_last (candidate c, int number)
{
  const statement *s = reader_statement (c.r, c.reader);
  if (c.reader == READER_OUTSIDE || (s && s->kind == STATEMENT_COPY))
    {
      const occurrence *to
          = &c.r->occurrences.at[s ? s->targets.at[0] : number];
      c.ends_rule = true;
      return !to->member && !c.p->where->in_tree[to->attribute]
             && comes_last (&c, number, 0);
    }
  arena *scratch = arena_new ();
  c.is_awaited = find_awaited (scratch, c.r, c.reader);
  bool holds = comes_last (&c, number, 0);
  arena_free (scratch);
  return holds;
}

int *
find_last_readers (arena *memory, const readers *all, const plan *p,
                   int rule_number)
{
  const rule *r = &all->g->rules.at[rule_number];
  int *last = arena_ints (memory, r->occurrences.count, NONE);
  int *turn = arena_ints (memory, reader_count (r), r->statements.count);
  if (!r->is_useful)
    return last;
  const int *order = statement_components (memory, r).order;
  for (int i = 0; i < r->statements.count; i++)
    turn[order[i]] = i;
  for (int o = 0; o < r->occurrences.count; o++)
    {
      const int_vec *of = &all->of[rule_number][o];
      for (int i = 0; i < of->count && last[o] == NONE; i++)
        if (of->count == 1
            || (p && of->count <= MOST_READERS
                && is_last ((candidate){ all, p, rule_number, r, turn,
                                         .reader = of->at[i] },
                            o)))
          last[o] = of->at[i];
    }
  return last;
}
