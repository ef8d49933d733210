/* Memory that the rule has not made.  A child's data is the rule's to change,
   so a call that may do that keeps its order with the readers.  Behind an
   inherited pointer or a %parse-param most calls only read.  There two
   statements keep their order if they name one member or call one function, as
   in "int a = new_label (p); int b = new_label (p);".  A function whose name
   says that it writes, and a write through a local, keep their order with all
   uses of that part.  So does a member function of C++, also on a global.

   Under lalr1.cc, any two statements that unseen code could connect keep their
   order too, but only where that costs nothing.  common_objects.c has the
   firmer waits, between statements that name one object.  */

#include "access/names.h"
#include "access/objects.h"
#include "grammar/blocks/objects.h"
#include "syntax/cxx.h"

enum
{
  MOST_EARLIER = 100, /* How far back a statement looks.  */
  MOST_UNSEEN = 8 /* How many it waits for as written; those wait for more.  */
};

/* The mention of a parameter that M is, or that the local M points into; or
   null.  */
static const mention *
find_parameter (const draft *d, const passage *p, const mention *m)
{
  int number = mentioned_variable (p, m);
  if (number == NONE)
    return is_parameter (d, p, m) ? m : NULL;
  const variable *v = &d->variables.at[number];
  if (v->kind != VARIABLE_LOCAL || v->first_change == NONE
      || !(m->uses & (USE_LOOK | USE_STORE)))
    return NULL;
  const passage *declaration = &d->passages[v->first_change];
  VEC_EACH (flow, declaration->found->flows)
    if (flow->from.kind <= ORIGIN_MAY_DECAY && !flow->from.is_indirect
        && is_parameter (d, declaration,
                         &declaration->found->mentions.at[flow->from.mention]))
      return &declaration->found->mentions.at[flow->from.mention];
  return NULL;
}

/* As do "cx->out.n" and "&cx->out", but not "cx->line".  */
static bool
may_overlap (const mention *a, const mention *b)
{
  return span_equal (a->token->where, b->token->where)
         && (!span_is (a->token[1].where, "->")
             || !span_is (b->token[1].where, "->")
             || span_equal (a->token[2].where, b->token[2].where));
}

/* Whether M, of P, writes where the names of members do not tell.  */
static bool
writes_inside (const passage *p, const mention *m, bool through_local)
{
  /* As in "emit (&cx->out, text)".  */
  if (m->uses & USE_HAND && m->uses & USE_NAMED_NO_LOOK && !through_local
      && span_is (m->token[1].where, "->")
      && m->token > p->found->code.tokens.at && m->token[-1].mark == '&')
    return true;
  return m->uses & (USE_NAMED_OBJECT | USE_FREE)
         || (m->uses & USE_NAMED_UNDO && m->uses & USE_IN_BARE_CALL)
         || (through_local && writes_through (m->uses, true));
}

static bool
is_given_pointer (const draft *d, const passage *p, const mention *m)
{
  int number = mentioned_variable (p, m);
  return number != NONE && d->variables.at[number].kind >= VARIABLE_GIVEN
         && m->uses & USE_LOOK;
}

/* Whether A writes what B reads or writes.  */
static bool
disturbs (const mention *a, const mention *b, bool is_from_child)
{
  if (is_from_child)
    return a->handed_to.file && a->uses & USE_HAND && b->uses & USE_LOOK;
  return a->uses & USES_CHANGING
         || (a->uses & USE_STORE && !a->members_written.count)
         /* A function that is not seen may read any member.  */
         || (a->members_written.count && b->uses & USE_UNDECLARED)
         || spans_meet (a->members_written, b->members_read)
         || spans_meet (a->members_written, b->members_written)
         || (a->handed_to.file && b->handed_to.file
             && (span_equal (a->handed_to, b->handed_to)
                 || (suggests_counter (a->handed_to)
                     && suggests_counter (b->handed_to))));
}

/* Whether statement EARLIER must come before M, of P.  */
static bool
has_conflict (const draft *d, int earlier, const passage *p, const mention *m)
{
  const passage *q = &d->passages[earlier];
  int number = mentioned_variable (p, m);
  bool is_from_child
      = number != NONE
        && !is_inherited_from_above (d, &d->variables.at[number]);
  const mention *root = find_parameter (d, p, m);
  VEC_EACH (other, q->found->mentions)
    {
      const mention *its_root
          = root && other->uses ? find_parameter (d, q, other) : NULL;
      bool through_local = root != m || its_root != other;
      if (its_root && may_overlap (root, its_root)
          && (writes_inside (p, m, through_local)
              || writes_inside (q, other, through_local)))
        return true;
    }
  if (root && root != m)
    return false;
  VEC_EACH (other, q->found->mentions)
    if (other->uses && mentioned_variable (q, other) == number
        && (number != NONE || span_equal (other->token->where, m->token->where))
        && (disturbs (other, m, is_from_child)
            || disturbs (m, other, is_from_child)))
      return true;
  return false;
}

/* Objects of C++.  */

/* Whether M, of P, and OTHER, of Q, may lead to one object that the rule has
   not made.  */
static bool
share_object (draft *d, const passage *p, const mention *m, const passage *q,
              const mention *other)
{
  int one = mentioned_variable (p, m), two = mentioned_variable (q, other);
  if (one == NONE || two == NONE)
    {
      const mention *root = one == NONE ? m : find_parameter (d, p, m);
      const mention *its = two == NONE ? other : find_parameter (d, q, other);
      return root && its && root->token->kind == C_WORD
             && !span_is (root->token[1].where, "::")
             && span_equal (root->token->where, its->token->where);
    }
  const variable *all = d->variables.at;
  if (!(m->uses & USE_LOOK) || !(other->uses & (USE_LOOK | USE_STORE))
      || (all[one].kind <= VARIABLE_OWN && all[two].kind <= VARIABLE_OWN))
    return false;
  return one == two
         || (d->points_to
             && reaches_any (d, one, false, reached_nodes (d, two, false)));
}

/* How sure it is that P changes an object which Q uses.  */
static certainty
change_for (draft *d, const passage *p, const passage *q)
{
  certainty found = WRITE_NONE;
  VEC_EACH (m, p->found->mentions)
    {
      certainty change = m->uses ? object_change (p->found, m) : WRITE_NONE;
      VEC_EACH (other, q->found->mentions)
        if (change > found && other->uses && share_object (d, p, m, q, other))
          found = change;
    }
  return found;
}

static void
keep_order (draft *d, int earlier, int later, bool is_suggested)
{
  add_ordering (d, (statement_wait){ .kind = WAIT_FOR_OUTSIDE,
                                     .rule = d->number,
                                     .earlier = earlier,
                                     .later = later,
                                     .occurrence = NONE,
                                     .is_optional = true,
                                     .is_plausible = true,
                                     .is_suggested = is_suggested,
                                     .is_precaution = !is_suggested,
                                     .is_quiet = true });
}

static void
order_pair (draft *d, int earlier, int later)
{
  const passage *q = &d->passages[earlier], *p = &d->passages[later];
  if (d->r->g->settings.has_classes)
    {
      certainty change = change_for (d, q, p);
      if (change || change_for (d, p, q))
        keep_order (d, earlier, later,
                    change == WRITE_LIKELY && !d->r->g->uses_references);
    }
  VEC_EACH (m, p->found->mentions)
    if (m->uses && (find_parameter (d, p, m) || is_given_pointer (d, p, m))
        && has_conflict (d, earlier, p, m))
      keep_order (d, earlier, later, false);
}

/* Whether statement INDEX may change anything at all, as a call or a
   constructor from a header may.  */
static bool
runs_unseen_code (const draft *d, int index)
{
  const passage *p = &d->passages[index];
  VEC_EACH (t, p->touches)
    if (declares (d, index, t) && touched (d, t)->is_object
        && is_opaque_class (d, touched (d, t)))
      return true;
  VEC_EACH (t, p->found->code.tokens)
    if (span_is_one_of (t->where,
                        "new make_unique make_shared cin cout cerr clog"))
      return true;
  VEC_EACH (m, p->found->mentions)
    if (m->uses & (USES_CHANGING | USE_STORE)
        && is_outer_variable (d->r, p->at, m))
      return true;
  return p->found->calls_unseen || p->found->stores_elsewhere;
}

/* Whether such code could change what statement INDEX reads.  */
static bool
is_open_to_unseen_code (const draft *d, int index)
{
  const passage *p = &d->passages[index];
  VEC_EACH (m, p->found->mentions)
    if (m->uses & (USE_DEREFERENCE | USE_STORE)
        || (m->uses & USE_LOOK && m->type->kind == DATA_POINTER)
        || (m->uses && is_outer_variable (d->r, p->at, m)
            && !span_is (m->token->where, "std")))
      return true;
  VEC_EACH (t, p->touches)
    if (touched (d, t)->is_object && !is_only_operand (p, t))
      return true;
  return false;
}

static void
order_as_written (draft *d)
{
  bool *acts = NEW_ARRAY (d->scratch, bool, d->statement_count);
  int_vec concerned = { 0 };
  for (int i = 0; i < d->statement_count; i++)
    {
      acts[i] = runs_unseen_code (d, i);
      if ((!acts[i] && !is_open_to_unseen_code (d, i))
          || is_in_named_walk (d, &d->passages[i])
          || binding_of (d, &d->passages[i]))
        continue;
      for (int k = concerned.count, found = 0;
           k-- && found < MOST_UNSEEN && concerned.count - k <= MOST_EARLIER;)
        if (acts[i] || acts[concerned.at[k]])
          {
            found += acts[concerned.at[k]];
            add_ordering (d, (statement_wait){ WAIT_AS_WRITTEN, d->number,
                                               concerned.at[k], i, false, NONE,
                                               .is_optional = true,
                                               .is_quiet = true });
          }
      VEC_PUSH (d->scratch, concerned, i);
    }
}

/* Locals of C++ whose type does not show whether they point anywhere.  */

/* Statement INDEX frees what FREED points to.  It waits for the users of each
   such local that is made from that.  */
static void
wait_for_views (draft *d, int index, const touch *freed)
{
  bool *may_look = NEW_ARRAY (d->scratch, bool, d->variables.count);
  for (int i = 0; i < index; i++)
    {
      const passage *p = &d->passages[i];
      bool uses_view = false, uses_freed = false;
      VEC_EACH (t, p->touches)
        {
          uses_view |= may_look[t->variable];
          uses_freed
              |= t->variable == freed->variable
                 || reaches_any (d, t->variable, false,
                                 reached_nodes (d, freed->variable, false));
        }
      VEC_EACH (t, p->touches)
        may_look[t->variable] |= (uses_view || uses_freed) && t->change
                                 && may_be_view (d, touched (d, t));
      if (uses_view && !is_in_named_walk (d, p))
        add_ordering (
            d, (statement_wait){ WAIT_TO_FREE, d->number, i, index, false, NONE,
                                 .is_optional = true, .is_plausible = true,
                                 .is_suggested = true, .is_quiet = true });
    }
}

void
order_outside (draft *d)
{
  const settings *chosen = &d->r->g->settings;
  for (int i = 0; chosen->has_classes && d->points_to && i < d->statement_count;
       i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & (USE_FREE | USE_FREE_BEHIND))
        wait_for_views (d, i, t);
  if (chosen->is_cxx)
    order_common_objects (d);
  /* A wait could draw a statement into the rounds of a fixpoint.  */
  if (chosen->is_cxx && !has_fixpoint (d->r->g))
    order_as_written (d);
  for (int i = 1; i < d->statement_count; i++)
    for (int k = i - 1; k >= 0 && i - k <= MOST_EARLIER; k--)
      if (!is_in_named_walk (d, &d->passages[i])
          && !is_in_named_walk (d, &d->passages[k]))
        order_pair (d, k, i);
}
