/* Stores behind a pointer that a child gives, as in "$2.sym->used = 1;".  The
   child may hand out the same memory in another value, such as a table.  No
   rule shows that, so the names of the members must tell where it matters.  */

#include "grammar/blocks/draft.h"
#include "grammar/blocks/store_readers.h"

static bool
matters_to_equations (const draft *d, const memory_write *w)
{
  if (!is_seen_write (w))
    return false;
  span_vec members = written_members (d, w);
  VEC_EACH (name, members)
    if (is_read_elsewhere (d->r, d->number, *name))
      return true;
  return !members.count;
}

/* Whether an equation may find that memory through occurrence NUMBER, which
   the child of variable STORED gives too.  */
static bool
may_lead_to (const draft *d, int number, int stored)
{
  const occurrence *o = &d->in->occurrences.at[number];
  int k = giving_child (d, stored);
  if (!k || o->member != k || is_material (d->in, k)
      || number == d->variables.at[stored].name.index)
    return false;
  const attribute *a = &d->r->g->attributes.at[o->attribute];
  return !a->is_inherited && d->r->is_followed_by_equations[a->family]
         && may_hold_pointer (d->r->family_types.at[a->family]);
}

/* Whether statement INDEX needs nothing but child K.  To wait for it then
   delays no value of that child by much.  */
static bool
needs_only_child (const draft *d, int index, int k)
{
  const passage *p = &d->passages[index];
  VEC_EACH (t, p->touches)
    if (giving_child (d, t->variable) != k
        && d->variables.at[t->variable].kind != VARIABLE_ORDINARY)
      return false;
  VEC_EACH (m, p->found->mentions)
    if (is_outer_variable (d->r, p->at, m))
      return false;
  return !p->found->has_bare_call && !p->found->calls_unseen;
}

bool
follows_child_store (const draft *d, int source, int end)
{
  for (int i = 0; d->writes && i < d->variables.count; i++)
    if (may_lead_to (d, source, i))
      VEC_EACH (w, d->writes[target_node (i)])
        if (w->statement < end && matters_to_equations (d, w))
          return true;
  return false;
}

void
wait_for_child_stores (draft *d, reader by, int source, int end, bool goes_up)
{
  for (int i = 0; d->writes && i < d->variables.count; i++)
    if (may_lead_to (d, source, i))
      VEC_EACH (w, d->writes[target_node (i)])
        {
          if (w->statement >= end || !matters_to_equations (d, w))
            continue;
          bool is_firm
              = goes_up && d->passages[w->statement].is_split
                && needs_only_child (d, w->statement, giving_child (d, i));
          add_ordering (
              d, (statement_wait){
                     WAIT_FOR_CHANGE, d->number, w->statement, by.index, false,
                     NONE, .is_optional = !is_firm, .is_plausible = true,
                     .is_precaution = !is_firm, .is_quiet = !is_firm,
                     .label = d->variables.at[i].label,
                     .earlier_use = w->through->where, .later_use = by.where });
        }
}

/* Whether the left-hand side has an attribute like one that may lead to what
   variable STORED points to.  */
static bool
may_go_up (const draft *d, int stored)
{
  const grammar *g = d->r->g;
  for (int i = 0; i < d->occurrence_count; i++)
    if (may_lead_to (d, i, stored)
        && find_occurrence (
               g, d->in, 0,
               g->attributes.at[d->in->occurrences.at[i].attribute].family,
               false)
               != NONE)
      return true;
  return false;
}

/* A rule writes behind the values of its material, so the forward's tree gets
   a copy of the child, which makes its values anew.  */
static void
warn_of_material_store (draft *d, const touch *t, int number)
{
  const variable *v = &d->variables.at[number];
  resolver *r = d->r;
  if (!may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, t->where,
               "this writes behind %s in the child's own place, which the "
               "forward's tree may not see",
               v->label);
  say_note (r->log, d->in->members.at[d->in->forward].where,
            "this tree computes '%s' anew; write behind a value that comes out "
            "of it, or in the rule of a node that it makes",
            variable_family (d, v)->name);
}

static bool
may_be_in_tree (const rule *in, int k)
{
  VEC_EACH (s, in->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->kind == PIECE_TREE && p->index == k)
        return true;
  return false;
}

static void
check_material_store (draft *d, const touch *t)
{
  if (!(t->uses & (USE_STORE | USE_SEEN_WRITTEN))
      || !writes_through (t->uses, false)
      || t->uses & (USE_FREE | USE_FREE_BEHIND))
    return;
  int_vec nodes = reached_nodes (d, t->variable, false);
  VEC_EACH (node, nodes)
    {
      int k = giving_child (d, *node / 2);
      if (*node != target_node (*node / 2) || !is_material (d->in, k)
          || !may_be_in_tree (d->in, k))
        continue;
      warn_of_material_store (d, t, *node / 2);
      return;
    }
}

void
order_child_stores (draft *d)
{
  if (!d->writes)
    return;
  for (int i = 0; d->in->forward && i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      check_material_store (d, t);
  /* Such a store is part of making the values that go up.  */
  for (int i = 0; i < d->variables.count; i++)
    VEC_EACH (w, d->writes[target_node (i)])
      if (is_effect (d, &d->passages[w->statement]) && may_go_up (d, i)
          && needs_only_child (d, w->statement, giving_child (d, i))
          && matters_to_equations (d, w))
        d->passages[w->statement].is_split = true;
  for (int i = 0; i < d->statement_count; i++)
    {
      const passage *p = &d->passages[i];
      bool goes_up = false;
      VEC_EACH (t, p->touches)
        {
          const variable *v = &d->variables.at[t->variable];
          goes_up |= t->change && v->kind == VARIABLE_OWN
                     && !d->in->occurrences.at[v->name.index].member;
        }
      VEC_EACH (t, p->touches)
        if (p->written->walk == NONE && giving_child (d, t->variable))
          wait_for_child_stores (d, (reader){ i, false, t->where },
                                 d->variables.at[t->variable].name.index, i,
                                 goes_up);
    }
}
