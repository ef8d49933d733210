/* In "e: a %attr { $$.c->n++; } b", both children are handed the pointer.  The
   equations below a that read behind it run before the store.  Those below b,
   and further along a chain, run after it.  Effects keep that order anyway.  */

#include "grammar/blocks/fills.h"
#include "grammar/blocks/store_readers.h"

/* A write that the text, or the body of a function, shows.  */
typedef struct
{
  const memory_write *write;
  int variable; /* The given one behind which it writes.  */
  span_vec members;
  bool is_guess; /* It may just as well write to other memory.  */
} store;

/* The written statement that gives occurrence NUMBER its value, or NONE.  */
static int
written_by (const draft *d, int number)
{
  int v = d->variable_at[number];
  return v == NONE ? NONE : d->variables.at[v].last_sure_change;
}

/* Whether occurrence NUMBER, of family F, may get the pointer of STORED.  A
   chain is taken to carry one pointer all along.  */
static bool
gets_pointer (draft *d, int number, int f, const store *stored)
{
  int its_family = family_number (d, &d->variables.at[stored->variable]);
  if (written_by (d, number) == NONE)
    return f == its_family;
  /* As in "s = new_scope ($$.s); $2.s = s; s->depth = 1;", it may be a part of
     making the value.  */
  if (stored->is_guess)
    return false;
  int_vec nodes = reached_nodes (d, d->variable_at[number], true);
  VEC_EACH (node, nodes)
    if (d->variables.at[*node / 2].kind == VARIABLE_GIVEN
        && family_number (d, &d->variables.at[*node / 2]) == its_family)
      return true;
  return false;
}

/* Whether statement INDEX needs a value of child K, or of one right of it.  */
static bool
needs_child (draft *d, int index, int k)
{
  int_vec needed = needed_occurrences (d, d->in->statements.at[index].reads);
  VEC_EACH (number, needed)
    {
      const occurrence *o = &d->in->occurrences.at[*number];
      if (o->member >= k && o->definition == NONE
          && !occurrence_is_walk (d->r->g, o))
        return true;
    }
  return false;
}

/* A wait that rests on a guess is not worth a first tree, or a warning.  */
static statement_wait
model_wait (const draft *d, wait_kind kind, const store *stored,
            const store_readers *found)
{
  bool is_guess = stored->is_guess || !found->sure.file;
  return (statement_wait){ .kind = kind,
                           .rule = d->number,
                           .earlier = NONE,
                           .occurrence = NONE,
                           .is_optional = is_guess,
                           .is_quiet = is_guess,
                           .label = d->variables.at[stored->variable].label };
}

/* Occurrence NUMBER is handed on before the store, so that is no part of its
   finished value.  */
static void
weaken_wait_for_store (draft *d, int number, const store *stored)
{
  VEC_EACH (w, d->orderings)
    if (w->kind == WAIT_FOR_CHANGE && w->earlier == stored->write->statement
        && !w->is_action
        && w->later == d->in->occurrences.at[number].definition)
      {
        w->is_optional = w->is_quiet = true;
        w->is_plausible = false;
      }
}

static void
wait_for_results (draft *d, int k, const store *stored,
                  const store_readers *found)
{
  const grammar *g = d->r->g;
  statement_wait w = model_wait (d, WAIT_FOR_READ, stored, found);
  w.later = stored->write->statement;
  w.earlier_use = found->sure;
  w.later_use = stored->write->through->where;
  VEC_EACH (a, member_symbol (g, d->in, k)->attributes)
    {
      if (g->attributes.at[*a].is_inherited
          || !found->is_result[g->attributes.at[*a].family])
        continue;
      w.occurrence = member_occurrence (g, d->in, k, *a);
      /* Material computes only what its rule reads.  */
      if (!is_material (d->in, k) || d->variable_at[w.occurrence] != NONE)
        add_ordering (d, w);
    }
}

/* Let occurrence NUMBER be handed on only after the store.  */
static void
wait_for_store (draft *d, int number, const store *stored,
                const store_readers *found)
{
  const occurrence *o = &d->in->occurrences.at[number];
  statement_wait w = model_wait (d, WAIT_FOR_CHANGE, stored, found);
  w.earlier = stored->write->statement;
  w.later = o->definition;
  if (w.later == NONE || w.later == w.earlier)
    return;
  w.earlier_use = stored->write->through->where;
  w.later_use = d->in->members.at[o->member].where;
  w.is_call = !(stored->write->through->uses & USE_STORE);
  /* A wait from right to left is not worth the grammar's one pass.  */
  w.is_optional |= o->member && needs_child (d, w.earlier, o->member);
  let_copy_wait (d, &d->in->statements.at[w.later]);
  add_ordering (d, w);
}

static void
order_store (draft *d, const store *stored, bool has_defaults)
{
  const grammar *g = d->r->g;
  int index = stored->write->statement;
  for (int i = 0; i < d->occurrence_count; i++)
    {
      const occurrence *o = &d->in->occurrences.at[i];
      if (o->attribute == NONE || occurrence_is_walk (g, o))
        continue;
      const attribute *a = &g->attributes.at[o->attribute];
      bool is_handed_on
          = o->member ? a->is_inherited
                      : !a->is_inherited
                            && family_is_chain (&g->families.at[a->family]);
      if (!is_handed_on || !gets_pointer (d, i, a->family, stored))
        continue;
      const store_readers *found
          = find_store_readers (d->r, a->family, stored->members);
      if (o->member ? !found->is_below[d->in->members.at[o->member].symbol]
                    : !found->exists)
        continue;
      /* Effects go from left to right, so a backchain cannot wait for one.  */
      passage *p = &d->passages[index];
      if (!has_defaults && g->families.at[a->family].kind == FAMILY_BACKCHAIN
          && found->sure.file && !stored->is_guess && is_effect (d, p)
          && !keeps_its_place (d, p))
        p->is_split = true;
      bool is_written = written_by (d, i) != NONE;
      bool follows_child = o->member && index > written_by (d, i)
                           && index >= end_before_child (
                                  d, o->member, a->family, stored->variable)
                           && !feeds_child (d, index, o->member);
      if (follows_child && has_defaults)
        {
          wait_for_results (d, o->member, stored, found);
          if (is_written && found->sure.file)
            weaken_wait_for_store (d, i, stored);
        }
      else if (!follows_child && is_written != has_defaults
               && !is_material (d->in, o->member))
        wait_for_store (d, i, stored, found);
    }
}

/* Whether V is a given pointer, or a local that plainly copies one.  */
static bool
is_surely_given (const draft *d, const variable *v)
{
  return v->kind == VARIABLE_GIVEN
         || (v->kind == VARIABLE_LOCAL && v->is_pointer
             && v->first_change != NONE
             && v->first_change == v->last_sure_change
             && !d->passages[v->first_change].found->calls);
}

/* As in "$$.scopes->push_back (name);".  */
static bool
is_member_command (const draft *d, const memory_write *w)
{
  const passage *p = &d->passages[w->statement];
  VEC_EACH (number, w->through->use_list)
    if (d->r->g->settings.has_classes && is_effect (d, p)
        && p->uses.at[*number].m
        && writes_behind (d->r, p->found, p->uses.at[*number].m))
      return true;
  return false;
}

void
order_given_stores (draft *d, bool has_defaults)
{
  for (int i = 0; d->writes && i < d->variables.count; i++)
    {
      const variable *v = &d->variables.at[i];
      if (v->kind != VARIABLE_GIVEN
          || (variable_family (d, v)->kind != FAMILY_INHERITED
              && !family_is_chain (variable_family (d, v))))
        continue;
      VEC_EACH (w, d->writes[target_node (i)])
        {
          if (!is_seen_write (w) && !is_member_command (d, w))
            continue;
          store stored = { w, i, written_members (d, w),
                           .is_guess = !is_surely_given (
                               d, &d->variables.at[w->through->variable]) };
          order_store (d, &stored, has_defaults);
        }
    }
}
