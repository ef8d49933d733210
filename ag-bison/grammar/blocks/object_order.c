/* The order of statements that share an object.

   Any mention may change an object.  Where two statements cannot keep their
   order, both get it as const, so the compiler proves that nothing is lost.  */

#include "access/names.h"
#include "grammar/blocks/objects.h"

/* How many earlier statements one waits for; those wait for the rest.  */
enum
{
  MOST_EARLIER = 24
};

static bool
is_in_cell (const draft *d, int number)
{
  return number < d->first_outer && d->variables.at[number].cell != NONE;
}

/* The first variable in a cell, or outer name, that both lead to; or NONE.  */
static int
find_shared (const draft *d, const touch *one, const touch *other)
{
  VEC_EACH (number, one->reach)
    if ((is_in_cell (d, *number) || *number >= d->first_outer)
        && int_vec_find (&other->reach, *number) >= 0)
      return *number;
  return NONE;
}

void
add_read_only (draft *d, statement_wait *w, int index, const touch *t)
{
  const passage *p = &d->passages[index];
  if (surely_writes (d, index, t))
    return;
  VEC_EACH (number, t->use_list)
    {
      const use *u = &p->uses.at[*number];
      if (!u->m || !u->written.where.file || u->m->uses & USES_CHANGING)
        continue;
      const ctoken *name = u->m->token;
      bool has_arrow = span_is (name[1].where, "->");
      bool is_followed = has_arrow ? !suggests_look (name[2].where)
                                   : u->m->uses & USE_DEREFERENCE
                                         && name > p->found->code.tokens.at
                                         && name[-1].mark == '*';
      VEC_PUSH (d->r->memory, w->read_only,
                (const_use){ index, u->written.where, is_followed });
    }
}

static statement_wait
quiet_wait (const draft *d, wait_kind kind, int earlier, int later)
{
  return (statement_wait){ .kind = kind,
                           .rule = d->number,
                           .earlier = earlier,
                           .later = later,
                           .occurrence = NONE,
                           .is_optional = true,
                           .is_plausible = true,
                           .is_precaution = kind == WAIT_FOR_OUTSIDE,
                           .is_quiet = true };
}

/* Whether HOLDER refers to a value of the library, only the compiler knows.  */
static const char *
alias_probe (draft *d, const variable *holder, const variable *shared)
{
  const char *type = holder->type.before;
  const char *end
      = is_plain_pointer (holder) ? strrchr (type, '*') : type + strlen (type);
  return arena_printf (d->r->memory, "YYAG_POINTER_IF_ALIAS (%.*s, %s)",
                       (int)(end - type), type, shared->type.before);
}

/* A statement or an action, as it touches a variable.  */
typedef struct
{
  int index;
  const touch *t;
} party;

static void
order_sure_write (draft *d, statement_wait *w, party first, party second,
                  const variable *shared)
{
  bool is_first = surely_writes (d, first.index, first.t);
  const touch *written = is_first ? first.t : second.t;
  w->kind = is_first ? WAIT_FOR_CHANGE : WAIT_FOR_READ;
  w->is_optional = w->is_plausible = w->is_quiet = false;
  w->is_call = is_first && !(written->uses & (USE_STORE | USES_CHANGING));
  w->label = shared->label;
  w->earlier_use = first.t->where;
  w->later_use = second.t->where;
  const variable *holder = touched (d, first.t) != shared
                               ? touched (d, first.t)
                               : touched (d, second.t);
  if (first.t->variable == second.t->variable || is_opaque_class (d, shared))
    return;
  w->is_quiet = true;
  w->probe = alias_probe (d, holder, shared);
}

static bool
calls_changer (party one)
{
  return one.t->uses & USE_NAMED_NO_LOOK
         && one.t->uses & (USE_METHOD | USE_HAND);
}

/* All later uses of a variable wait for a certain change of it anyway.  */
static bool
is_parted_by_change (const draft *d, party first, party second)
{
  if (first.t->variable != second.t->variable)
    return false;
  for (int i = first.index; i < second.index; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->variable == first.t->variable && t->change == WRITE_CERTAIN
          && is_in_cell (d, t->variable) && i >= touched (d, t)->cell_from)
        return true;
  return false;
}

/* Return whether the two have anything in common.  */
static bool
order_parties (draft *d, party first, party second)
{
  const passage *p = &d->passages[first.index];
  const passage *q = &d->passages[second.index];
  int shared = find_shared (d, first.t, second.t);
  if (shared == NONE
      || (is_only_operand (p, first.t) && is_only_operand (q, second.t)))
    return false;
  if (is_parted_by_change (d, first, second))
    return true;
  bool is_outer = shared >= d->first_outer;
  statement_wait w
      = quiet_wait (d, is_outer ? WAIT_FOR_OUTSIDE : WAIT_FOR_CHANGE,
                    first.index, second.index);
  w.is_suggested = !is_outer && calls_changer (first);
  bool is_sure = surely_writes (d, first.index, first.t)
                 || surely_writes (d, second.index, second.t);
  if (!is_outer && is_sure)
    order_sure_write (d, &w, first, second, &d->variables.at[shared]);
  else if (!is_outer)
    {
      add_read_only (d, &w, first.index, first.t);
      add_read_only (d, &w, second.index, second.t);
    }
  add_ordering (d, w);
  return true;
}

/* Before its declaration, a name means the finished value.  */
static bool
is_declared (const draft *d, int index, const touch *t)
{
  return touched (d, t)->kind <= VARIABLE_OWN
         && touched (d, t)->first_change != NONE
         && touched (d, t)->first_change <= index;
}

/* Return whether they have anything in common.  */
static bool
order_pair (draft *d, int earlier, int later)
{
  const passage *p = &d->passages[earlier], *q = &d->passages[later];
  bool is_ordered = false, shares_outer = false;
  VEC_EACH (t, p->touches)
    {
      VEC_EACH (u, q->touches)
        if (is_declared (d, earlier, t) && is_declared (d, later, u))
          is_ordered
              |= order_parties (d, (party){ earlier, t }, (party){ later, u });
      shares_outer |= names_outer (d, q, &t->reach)
                      || (declares (d, earlier, t) && is_effect (d, q)
                          && is_in_scope (d, later, touched (d, t)));
    }
  VEC_EACH (u, q->touches)
    shares_outer |= names_outer (d, p, &u->reach);
  if (shares_outer)
    add_ordering (d, quiet_wait (d, WAIT_FOR_OUTSIDE, earlier, later));
  return is_ordered || shares_outer;
}

/* Other rules get an attribute when the objects that refer to it are done.  */
static void
order_attributes (draft *d, int index, const touch *t)
{
  for (int i = 1; i < t->reach.count && !declares (d, index, t); i++)
    {
      if (!is_in_cell (d, t->reach.at[i])
          || is_only_operand (&d->passages[index], t))
        continue;
      const variable *v = &d->variables.at[t->reach.at[i]];
      if (v->kind != VARIABLE_OWN)
        continue;
      statement_wait w = quiet_wait (d, WAIT_FOR_CHANGE, index, v->finished_by);
      w.is_optional = w.is_plausible = !surely_writes (d, index, t);
      w.probe = w.is_optional ? NULL : alias_probe (d, touched (d, t), v);
      add_read_only (d, &w, index, t);
      add_ordering (d, w);
    }
}

void
order_objects (draft *d)
{
  for (int i = 0; d->has_objects && i < d->statement_count; i++)
    {
      if (is_in_named_walk (d, &d->passages[i]))
        continue;
      for (int k = i, found = 0; k-- && found < MOST_EARLIER;)
        if (!is_in_named_walk (d, &d->passages[k]))
          found += order_pair (d, k, i);
      VEC_EACH (t, d->passages[i].touches)
        order_attributes (d, i, t);
    }
}

/* The occurrence for all effects before statement INDEX, which is one.  */
static int
progress_before (const draft *d, const int *progress, int index)
{
  VEC_EACH (read, d->in->statements.at[index].reads)
    if (progress[index] == NONE
        && occurrence_is_walk (d->r->g, &d->in->occurrences.at[*read]))
      return *read;
  return progress[index];
}

void
place_constructors (draft *d, const int *progress)
{
  VEC_EACH (v, d->variables)
    {
      bool acts_outside = v->is_object && is_never_named (v);
      VEC_EACH (number, v->referred)
        acts_outside |= v->is_object && *number >= d->first_outer
                        && *number != unseen_number (d);
      int next = v->first_change + 1;
      while (acts_outside && next < d->statement_count
             && !is_effect (d, &d->passages[next]))
        next++;
      if (acts_outside && next < d->statement_count
          && is_in_block_of (d, next, v)
          && progress_before (d, progress, next) != NONE)
        add_wait (d, (statement_wait){
                         WAIT_FOR_EFFECTS, d->number, NONE, v->first_change,
                         false, progress_before (d, progress, next),
                         .is_quiet = true, .later_use = v->type.where });
    }
}
