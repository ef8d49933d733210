/* A macro from a header may assign its argument, unseen.  Where that write
   would be lost, or would undo an %override, the argument is const, so that the
   C compiler refuses it.  In C++, a reference or a function may likewise change
   an ordinary value.  */

#include "grammar/blocks/read_only.h"

#include "grammar/blocks/objects.h"

/* Whether a statement before INDEX gives the chain V its other value there.  */
static bool
follows_outgoing (const draft *d, int index, const variable *v)
{
  int k = d->in->occurrences.at[v->name.index].member;
  if (k
      && int_vec_find (&d->written->children, k)
             < d->passages[index].written->place)
    return false;
  VEC_EACH (other, d->variables)
    if (other->kind == VARIABLE_OWN && other->first_change != NONE
        && other->first_change < index
        && d->in->occurrences.at[other->name.index].member == k
        && variable_family (d, other) == variable_family (d, v))
      return true;
  return false;
}

/* Whether a default equation reads V as statement INDEX leaves it.  */
static bool
is_handed_on (const draft *d, int index, const variable *v)
{
  for (int k = 0; v->is_copied && k < d->in->members.count; k++)
    {
      int own
          = find_occurrence (d->r->g, d->in, k, family_number (d, v), k != 0);
      if (own == NONE
          || (k
              && int_vec_find (&d->written->children, k)
                     < d->passages[index].written->place))
        continue;
      int_vec sources = default_sources (d->r, d->number, own);
      if (int_vec_find (&sources, v->name.index) >= 0)
        return true;
    }
  return false;
}

static bool
misses_chain (const draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  return v->kind == VARIABLE_GIVEN && family_is_chain (variable_family (d, v))
         && (!t->change || follows_outgoing (d, index, v)
             || (v->last_use <= index && !is_handed_on (d, index, v)));
}

/* Whether a later file than that of statement INDEX overrides what T names.  */
static bool
is_overridden (const draft *d, int index, const touch *t)
{
  if (d->variables.at[t->variable].kind != VARIABLE_OWN)
    return false;
  for (int i = 0; i < d->statement_count; i++)
    if (d->passages[i].written->is_override
        && d->passages[i].at.view > d->passages[index].at.view)
      VEC_EACH (its, d->passages[i].touches)
        if (its->variable == t->variable && its->change >= WRITE_LIKELY)
          return true;
  return false;
}

bool
must_refuse_macro (const draft *d, int index, const use *u)
{
  const passage *p = &d->passages[index];
  const touch *t = &p->touches.at[u->touch];
  const mention *m = u->m;
  if (!m || !(m->uses & (USE_MACRO | USE_UNDECLARED)) || m->is_moved
      || t->change > WRITE_POSSIBLE || m->uses & USE_LEND
      || m->type->kind == DATA_ARRAY || is_in_named_walk (d, p))
    return false;
  bool is_plain = m->type->kind == DATA_NUMBER || m->type->kind == DATA_POINTER;
  /* A function may want a member that is an array, or an object, unqualified.
   */
  if (!is_plain
      && ((*m->part && !(m->uses & USE_MACRO))
          || may_be_class (d->r->g, &d->variables.at[t->variable].type)))
    return false;
  return (m->uses & USE_IN_BARE_CALL && misses_chain (d, index, t))
         || (!*m->part && is_overridden (d, index, t));
}

/* Whether a change that statement INDEX makes to T could matter to another
   statement, or to another run of this one.  */
static bool
has_other_user (const draft *d, int index, const touch *t)
{
  for (int i = 0; i < d->statement_count; i++)
    if (i != index && find_touch (&d->passages[i], t->variable))
      return true;
  return binding_of (d, &d->passages[index]) || may_run_again (d);
}

bool
must_guard_ordinary (const draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  const grammar *g = d->r->g;
  if (v->kind != VARIABLE_ORDINARY || t->change || !g->settings.has_classes
      || (v->name.kind == PIECE_VALUE && !value_may_be_class (g, &v->name))
      || (t->before.is_in_cell && t->uses & USE_ADDRESS_STORED))
    return false;
  /* A grammar for an earlier release may rely on a YYSTYPE that is not const.
     None that had a standard class could run.  */
  if (!g->settings.is_cxx && !d->r->has_standard_class)
    return false;
  return !moves_variable (&d->passages[index], t)
         && has_other_user (d, index, t);
}
