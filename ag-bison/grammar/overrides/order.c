/* The order of the statements that stay.  There is one rule: an override runs
   where the statement that it replaces stood, its *seat*.  So it sees what that
   statement saw, and the later ones see what it gives.  A wrap runs right after
   the old statements instead.

   An override is *late* if it needs something that has no value at its seat, or
   if its block stands beyond a symbol or an effect of its own file.  It then
   moves up only to a statement that would show the difference: one that spoils
   what it reads, or that reads what it gives or a local that it changes.  All
   that it needs moves with it.

   A read that stands before all that makes a variable gets the finished value,
   so it needs no order.  Any other gets the value so far.  */

#include "grammar/overrides/parts.h"

/* The first and the last statement that an override replaces, or NONE.  */
typedef struct
{
  int first, last;
} seat;

typedef struct
{
  const overrider *o;
  written_statement *all;
  int count;
  /* These are by statement.  */
  seat *seats;
  bool *is_reached; /* It is in ORDER, or about to be.  */
  bool *is_placed;  /* It is in ORDER.  */
  int_vec order;
} sorter;

/* Seats.  */

/* Whether statement NEWER replaces or wraps OLDER.  An override gives no seat:
   it only has that of the statement which it has replaced or wrapped.  */
static bool
gives_seat (const overrider *o, int older, int newer)
{
  if (!overrides_after (o, newer, older)
      || o->written->statements.at[older].is_override)
    return false;
  VEC_EACH (old, o->changes[older])
    VEC_EACH (c, o->changes[newer])
      if ((o->is_dropped[older] && overlaps (c, old))
          || (wraps (o, c) && is_same_variable (c, old)
              && !contributes (o, old)))
        return true;
  return false;
}

static int
earlier_of (int a, int b)
{
  return a == NONE || (b != NONE && b < a) ? b : a;
}

/* A local of an override goes with the first equation that reads it, so the
   later statements must have their seats.  */
static seat
find_seat (const sorter *s, int index)
{
  const overrider *o = s->o;
  seat found = { NONE, NONE };
  for (int i = 0; i < s->count && s->all[index].is_override; i++)
    if (gives_seat (o, i, index))
      found = (seat){ earlier_of (found.first, i), i };
    else if (i > index && !o->changes[index].count
             && statement_rank (o, i) == statement_rank (o, index)
             && makes_local_for (o, index, i))
      found = (seat){ earlier_of (found.first, s->seats[i].first),
                      earlier_of (found.last, s->seats[i].last) };
  return found;
}

/* The local of an earlier file that N, in an override, changes or is seen to
   write behind, perhaps by way of a pointer of its own; or NONE.  */
static int
changed_old_local (const overrider *o, const named_part *n)
{
  VEC_EACH (from, n->sources)
    if ((*from)->local != NONE && !frees (n)
        && overrides_after (o, n->statement, (*from)->local)
        && (n->m->uses & USES_SEEN_WRITING
            || (*from == n && writes_itself (n))))
      return (*from)->local;
  return NONE;
}

/* A statement such as the last in "$$.a = f (n); n++;" goes with the nearest
   one of its file that has a seat.  */
static void
share_seat (const sorter *s, int index)
{
  VEC_EACH (n, s->o->names[index])
    for (int i = 0; i < s->count && changed_old_local (s->o, n) != NONE; i++)
      {
        int other = i < index ? index - 1 - i : i;
        if (s->seats[index].last == NONE
            && s->all[other].view == s->all[index].view)
          s->seats[index] = s->seats[other];
      }
}

/* Whether N stands after the seat of the override that has CHANGE, and so must
   see what that does to a local.  */
static bool
awaits_change (const sorter *s, const named_part *n, const named_part *change)
{
  int last = s->seats[change->statement].last;
  int local = changed_old_local (s->o, change);
  return local != NONE && local <= last && n->statement > last
         && overrides_after (s->o, change->statement, n->statement)
         && affects (change, n);
}

/* Whether what N names has a value after statement LAST; or if IS_BEHIND, what
   it points to.  Memory that no statement has used yet may have none.  */
static bool
has_value (const sorter *s, const named_part *n, int last, bool is_behind)
{
  const overrider *o = s->o;
  if (is_own_attribute (o, n) || n->local > last)
    return false;
  VEC_EACH (from, n->sources)
    if ((is_behind || *from == n) && (*from)->m->token->kind == C_REFERENCE
        && !is_own_attribute (o, *from))
      return true;
  if (n->local != NONE && !is_behind
      && s->all[n->local].parsed.local->initializer)
    return true;
  for (int i = 0; i <= last; i++)
    VEC_EACH (used, o->names[i])
      if ((is_behind ? share_source (&used->sources, &n->sources)
                     : overlaps (used, n))
          && (o->changes[i].count
              || (is_behind
                      ? may_write_behind (used) || used->m->uses & USE_LOOK
                      : writes_itself (used))))
        return true;
  return false;
}

/* Whether N stands between override READER and its seat, and changes READ.  A
   free counts from the first statement that is replaced.  */
static bool
overtakes (const sorter *s, const named_part *n, const named_part *read)
{
  int reader = read->statement;
  int seat_index = frees (n) ? s->seats[reader].first : s->seats[reader].last;
  return seat_index != NONE && n->statement > seat_index
         && overrides_after (s->o, reader, n->statement) && affects (n, read)
         && !changes_part (s->o, reader, read);
}

/* Whether N, which affects READ, changes that itself and not what it points
   to.  */
static bool
assigns (const named_part *n, const named_part *read)
{
  return read->m->type->kind == DATA_NUMBER
         || (writes_itself (n) && is_same_variable (n, read));
}

/* Whether N takes away a value that READ would find at its seat.  Otherwise N
   may be what gives it one.  */
static bool
spoils (const sorter *s, const named_part *n, const named_part *read)
{
  return overtakes (s, n, read)
         && (frees (n)
             || has_value (s, read, s->seats[read->statement].last,
                           !assigns (n, read)));
}

/* An effect and a graft have a meaning where they stand, and a contribution
   must pass no child.  */
static bool
can_move (const sorter *s, int index, int goal)
{
  const overrider *o = s->o;
  VEC_EACH (c, o->changes[index])
    if (is_collection (o, c) && !c->part.count && !wraps (o, c)
        && s->all[index].place != s->all[goal].place)
      return false;
  VEC_EACH (n, o->names[index])
    if (changed_old_local (o, n) != NONE)
      return true;
  return s->all[index].parsed.local || o->changes[index].count
         || local_change (o, index).file;
}

static bool
is_global (const named_part *n)
{
  return n->local == NONE && n->m->token->kind != C_REFERENCE;
}

/* The mention in statement INDEX up to which override READER moves, or null.
   A child may change a global too, so for that no symbol is passed.  */
static const named_part *
find_spoiler (const sorter *s, int index, int reader)
{
  VEC_EACH (n, s->o->names[index])
    VEC_EACH (read, s->o->names[reader])
      if ((spoils (s, n, read) || awaits_change (s, n, read))
          && can_move (s, reader, index)
          && (!is_global (read) || s->all[reader].place == s->all[index].place))
        return n;
  return NULL;
}

/* What a statement needs.  */

static named_part
whole_of (const named_part *n)
{
  named_part whole = *n;
  whole.part.count = 0;
  return whole;
}

/* Whether N gets the value of an attribute that is not finished.  */
static bool
reads_unfinished (const sorter *s, const named_part *n)
{
  const overrider *o = s->o;
  if (n->named.member == NONE || !(n->m->uses & USE_READ)
      || s->all[n->statement].walk != NONE)
    return false;
  /* A chain's name is the value that came in, and contributions have no order
     with their readers.  */
  if (is_chain (o, n) || (is_collection (o, n) && !n->part.count))
    return false;
  named_part whole = whole_of (n);
  VEC_EACH (earlier, s->order)
    if (changes_part (o, *earlier, &whole))
      return true;
  return changes_part (o, n->statement, &whole);
}

/* Whether a statement that stays hands the address of the attribute N to a
   function.  The first such call would be taken to make the value, so it must
   not come before the override that does.  */
static bool
is_lent (const sorter *s, const named_part *n, bool by_override)
{
  for (int i = 0; i < s->count; i++)
    if (!s->o->is_dropped[i] && s->all[i].walk == NONE
        && s->all[i].is_override == by_override)
      VEC_EACH (its, s->o->names[i])
        if (its->m->uses & USES_LENDING && is_same_variable (n, its))
          return true;
  return false;
}

/* Whether N must wait for an override that has a call fill it.  To read a
   chain by value is to read what came in.  */
static bool
awaits_filling (const sorter *s, const named_part *n)
{
  return n->named.member != NONE && s->all[n->statement].walk == NONE
         && (!is_chain (s->o, n) || n->m->uses & USES_LENDING)
         && is_lent (s, n, true) && is_lent (s, n, false);
}

/* Whether the order of N and statement OTHER matters.  */
static bool
clashes (const sorter *s, const named_part *n, int other)
{
  bool may_guard
      = n->m->uses & USE_MAY_TRAP && !s->o->changes[other].count
        && span_is_one_of (s->all[other].parsed.first->where, "if assert");
  VEC_EACH (its, s->o->names[other])
    if (affects (n, its) || affects (its, n)
        || (may_guard && overlaps (n, its)))
      return true;
  return n->local == other;
}

/* Whether N is a local that a statement changes after the seat of N's own.  */
static bool
changes_after_seat (const sorter *s, const named_part *n)
{
  int last = s->seats[n->statement].last;
  for (int i = last + 1; last != NONE && n->local != NONE && i < s->count; i++)
    VEC_EACH (its, s->o->names[i])
      if (writes_itself (its) && overlaps (its, n)
          && has_value (s, its, last, false))
        return true;
  return false;
}

/* Whether statement INDEX wraps the attribute that N names.  */
static bool
wraps_variable_of (const overrider *o, int index, const named_part *n)
{
  VEC_EACH (c, o->changes[index])
    if (is_same_variable (c, n) && wraps (o, c))
      return true;
  return false;
}

/* Whether N reads a value that the files before WRAP have finished.  It then
   gets what that statement makes of it.  */
static bool
awaits_wrap (const sorter *s, const named_part *n, int wrap)
{
  const overrider *o = s->o;
  bool has_equation = false;
  for (int i = 0; i < s->count; i++)
    VEC_EACH (c, o->changes[i])
      {
        if (o->is_dropped[i] || !is_same_variable (c, n) || contributes (o, c))
          continue;
        if (!s->is_placed[i] && overrides_after (o, wrap, i))
          return false;
        has_equation |= s->is_placed[i];
      }
  return has_equation && s->all[n->statement].walk == NONE
         && !contributes (o, n)
         && (!is_chain (o, n) || n->m->uses & USES_LENDING);
}

/* Whether N, in a wrap, builds on what statement OTHER does.  A contribution on
   its right counts without moving.  */
static bool
wrap_needs (const overrider *o, const named_part *n, int other)
{
  if (wraps (o, n)
      && statement_rank (o, other) < statement_rank (o, n->statement))
    VEC_EACH (c, o->changes[other])
      if (is_same_variable (c, n)
          && (other < n->statement || !contributes (o, c)))
        return true;
  return false;
}

/* Whether N needs statement OTHER, though that may be written after it.  */
static bool
needs (const sorter *s, const named_part *n, int other)
{
  const overrider *o = s->o;
  int index = n->statement;
  if (overrides_after (o, other, index))
    return wraps_variable_of (o, other, n)
               ? awaits_wrap (s, n, other)
               : changes_part (o, other, n)
                     && (reads_unfinished (s, n)
                         || (awaits_filling (s, n)
                             && can_move (s, other, index)));
  if (wrap_needs (o, n, other))
    return true;
  if (!overrides_after (o, index, other))
    return false;
  /* An override that stands left of its seat would get the local's last value,
     unless the earlier values move up to it.  */
  if (other <= s->seats[index].last && changes_after_seat (s, n)
      && makes_local_for (o, other, index))
    return true;
  return changes_part (o, other, n) && reads_unfinished (s, n);
}

/* Whether statement OTHER must be in the order before statement INDEX is.  */
static bool
must_precede (const sorter *s, int other, int index)
{
  const overrider *o = s->o;
  if (find_spoiler (s, index, other))
    return true;
  bool keeps_order = other < index && !find_spoiler (s, other, index);
  /* Between the old and the new, a part is made before it is read.  */
  bool goes_by_need
      = overrides_after (o, other, index) || overrides_after (o, index, other);
  VEC_EACH (n, o->names[index])
    if (needs (s, n, other)
        || (keeps_order && !(goes_by_need && changes_part (o, index, n))
            && clashes (s, n, other)))
      return true;
  return false;
}

/* Making the order.  */

static bool
is_waiting (const sorter *s, int index)
{
  return !s->o->is_dropped[index] && s->all[index].walk == NONE
         && !s->is_placed[index];
}

/* Statement INDEX would have to pass BLOCKER, to come before FIRST.  */
static void
refuse_move (const sorter *s, int index, int first, int blocker)
{
  const named_part *spoiler = NULL;
  for (int i = first; !spoiler && i < s->count; i++)
    spoiler = s->is_reached[i] ? find_spoiler (s, first, i) : NULL;
  const char *fault
      = "this reads a part of a value that %override cannot give in time";
  const char *cure = "override all of the value instead";
  if (spoiler && spoiler->local != NONE && writes_itself (spoiler))
    {
      fault = "this changes a local before %override can read it";
      cure = "give the later value a local of its own";
    }
  else if (spoiler && !may_write (spoiler))
    {
      fault = "this reads a local before %override can change it";
      cure = "let the override change the local in a statement of its own, "
             "first";
    }
  else if (spoiler)
    {
      fault = "this changes or frees a value before %override can read it";
      cure = "let the override read that value in a local of its own, first";
    }
  else if (s->seats[first].last > blocker && !s->o->changes[blocker].count)
    {
      fault = s->all[first].wrapped.count
                  ? "this stands too early to build on the old value"
                  : "this stands too early to read a local as the old equation "
                    "did";
      cure = "put the %override where the old block stands";
    }
  diagnostics *log = s->o->r->log;
  say_error (log, s->all[first].parsed.where, "%s", fault);
  say_note (log, s->all[index].parsed.where, "this is needed first; %s", cure);
  say_note (log, s->all[blocker].parsed.where, "but it must follow this");
  s->o->written->is_damaged = true;
}

/* Put statement INDEX in the order, after those that it needs.  All go to the
   place of statement FIRST.  */
static void
place_statement (sorter *s, int index, int first)
{
  s->is_reached[index] = true;
  for (int i = first; i < s->count && !s->o->written->is_damaged; i++)
    if (i == index || !is_waiting (s, i) || !must_precede (s, i, index))
      continue;
    else if (!s->is_reached[i] && can_move (s, i, first))
      place_statement (s, i, first);
    else
      refuse_move (s, index, first, i);
  s->all[index].place = s->all[first].place;
  s->is_placed[index] = true;
  VEC_PUSH (s->o->r->memory, s->order, index);
}

/* Whether statement OTHER may yet fill memory that override INDEX reads, as
   "ok = fill (p);" may.  */
static bool
may_fill_for (const sorter *s, int other, int index)
{
  VEC_EACH (n, s->o->names[index])
    VEC_EACH (its, s->o->names[other])
      if (its->m->uses
              & (USE_HAND | USE_MAY_HAND | USE_MAY_LEND | USE_MACRO | USE_METHOD
                 | USE_ADDRESS_STORED)
          && may_alias (n, its) && !changes_part (s->o, index, n)
          && !has_value (s, n, s->seats[index].last, true))
        return true;
  return false;
}

/* Whether override INDEX can run before statement NEXT, while all statements of
   earlier files stay where they are.  */
static bool
is_due (const sorter *s, int index, int next)
{
  int last = s->seats[index].last;
  if (last == NONE || last > next || (last == next && is_waiting (s, last))
      || !can_move (s, index, next)
      || s->all[index].place != s->all[next].place)
    return false;
  for (int i = next; i < s->count; i++)
    if (is_waiting (s, i) && overrides_after (s->o, index, i)
        && (must_precede (s, i, index) || may_fill_for (s, i, index)))
      return false;
  return true;
}

/* Whether statement INDEX is due, and with it all of its file up to the last
   that changes the same attribute.  No reader must see that half made.  */
static bool
is_due_in_full (const sorter *s, int index, int next)
{
  const overrider *o = s->o;
  bool are_due = is_due (s, index, next);
  for (int i = index + 1, so_far = are_due; are_due && i < s->count; i++)
    if (is_waiting (s, i) && statement_rank (o, i) == statement_rank (o, index))
      {
        so_far = so_far && is_due (s, i, next);
        VEC_EACH (c, o->changes[index])
          {
            named_part whole = whole_of (c);
            are_due &= so_far || !changes_part (o, i, &whole);
          }
      }
  return are_due;
}

/* Put the overrides that are due in the order, before statement NEXT.  Those of
   one file keep their order.  */
static void
seat_overrides (sorter *s, int next)
{
  int_vec held_ranks = { 0 };
  for (int i = next; i < s->count; i++)
    {
      int rank = statement_rank (s->o, i);
      if (!is_waiting (s, i) || int_vec_find (&held_ranks, rank) >= 0)
        continue;
      if (overrides_after (s->o, i, next) && is_due_in_full (s, i, next))
        place_statement (s, i, next);
      else
        VEC_PUSH (s->o->r->memory, held_ranks, rank);
    }
}

/* Statement INDEX runs before READER, which may be a late override.  A read
   after a free gets its warning in grammar/blocks/.  */
static void
warn_of_late_read (const sorter *s, int index, int reader)
{
  resolver *r = s->o->r;
  VEC_EACH (n, s->o->names[index])
    VEC_EACH (read, s->o->names[reader])
      {
        bool is_assigned = assigns (n, read);
        if (!(is_assigned ? spoils (s, n, read) : overtakes (s, n, read))
            || n->m->uses & USES_FREEING || is_global (read)
            || is_own_attribute (s->o, read) || !may_warn (r))
          continue;
        const char *name = span_string (r->memory, read->m->site);
        say_warning (r->log, WARNING_OTHER, s->all[reader].parsed.where,
                     "this reads %s later than the statement that it replaces",
                     name);
        say_note (r->log, s->all[index].parsed.where,
                  is_assigned
                      ? "this runs first, and may change %s"
                      : "this runs first, and may change what %s points to",
                  name);
        return;
      }
}

/* Statement INDEX runs before LATER, which may be an override that could not
   move up.  */
static void
check_late_change (const sorter *s, int index, int later)
{
  resolver *r = s->o->r;
  VEC_EACH (n, s->o->names[index])
    VEC_EACH (change, s->o->names[later])
      if (awaits_change (s, n, change) && !s->o->written->is_damaged)
        {
          say_error (
              r->log, change->m->site,
              "this changes %s later than the statement that it replaces",
              span_string (r->memory, change->m->site));
          say_note (r->log, n->m->site,
                    "this would miss the change; put the %%override where the "
                    "old block stands");
          s->o->written->is_damaged = true;
        }
}

void
keep_statements (const overrider *o)
{
  resolver *r = o->r;
  written_rule *written = o->written;
  int count = written->statements.count;
  sorter s = { o,
               written->statements.at,
               count,
               NEW_ARRAY (r->memory, seat, count),
               NEW_ARRAY (r->memory, bool, count),
               .is_placed = NEW_ARRAY (r->memory, bool, count) };
  for (int i = count - 1; i >= 0; i--)
    s.seats[i] = find_seat (&s, i);
  for (int i = 0; i < count; i++)
    share_seat (&s, i);
  for (int i = 0; i < count; i++)
    {
      if (!o->is_dropped[i] && !s.is_placed[i])
        seat_overrides (&s, i);
      if (!o->is_dropped[i] && !s.is_placed[i])
        place_statement (&s, i, i);
    }
  for (int i = 0; i < s.order.count && !written->is_damaged; i++)
    for (int later = i + 1; later < s.order.count; later++)
      {
        check_late_change (&s, s.order.at[i], s.order.at[later]);
        if (!written->is_damaged)
          warn_of_late_read (&s, s.order.at[i], s.order.at[later]);
      }
  written_statement_vec staying = { 0 };
  VEC_EACH (index, s.order)
    VEC_PUSH (r->memory, staying, s.all[*index]);
  written->statements = staying;
  renumber_statements (r, o->number);
}
