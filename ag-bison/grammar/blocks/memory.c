/* The order of statements that reach the same memory: a reader waits for the
   writers before it, a writer for the readers before it, and other rules for
   all writers.  */

#include "grammar/blocks/draft.h"

enum
{
  /* Writers wait for each other, so the nearest ones stand for the rest.  */
  MOST_WRITERS = 32
};

static bool
is_in_cell (const draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  return v->cell_from != NONE
         && (index >= v->cell_from
             || (v->kind <= VARIABLE_OWN && index < v->first_change));
}

/* How sure it is that T, of P, writes to what its variable points to.  */
static certainty
store_certainty (const draft *d, const passage *p, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  bool is_own = v->kind <= VARIABLE_OWN;
  if (writes_through (t->uses, is_own && v->is_pointer))
    return WRITE_LIKELY;
  /* With "f (&c)", f also gets what c points to.  */
  if (is_own && t->uses & USE_LEND && !(t->uses & USE_SEEN_WRITTEN))
    return WRITE_POSSIBLE;
  if (!(t->uses & (USE_HAND | USE_MAY_HAND)))
    return WRITE_NONE;
  /* As in "if (!declare (scope, name)) ...", or "init (s->next);".  */
  if (is_own && v->is_pointer && t->uses & USE_NAMED_OBJECT && is_effect (d, p))
    return WRITE_LIKELY;
  return t->uses & (USE_IN_BARE_CALL | USE_NAMED_CHANGE)
                 || (is_own && (v->is_pointer || is_suspect_call (d, p, t)))
             ? WRITE_POSSIBLE
             : WRITE_NONE;
}

static void
add_write (draft *d, int node, memory_write added)
{
  write_vec *all = &d->writes[node];
  if (all->count && VEC_LAST (*all).statement == added.statement)
    {
      if (VEC_LAST (*all).sureness < added.sureness)
        VEC_LAST (*all) = added;
      return;
    }
  VEC_PUSH (d->scratch, *all, added);
}

/* As in "x->f (y)".  */
static bool
calls_member (const passage *p, const touch *t)
{
  VEC_EACH (number, t->use_list)
    if (p->uses.at[*number].m && p->uses.at[*number].m->has_member_call)
      return true;
  return false;
}

/* After "e = insert (table, name);", "e = table->add (name);" or a lookup, e
   points into the table.  */
static void
add_writes_to_owner (draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  if (!(t->uses & USE_STORE) || v->kind != VARIABLE_LOCAL
      || v->last_sure_change >= index || v->last_sure_change == NONE)
    return;
  VEC_EACH (given, d->passages[v->last_sure_change].touches)
    {
      bool is_table
          = given->uses & USE_NAMED_OBJECT
            || (given->uses & USE_HAND
                && !(given->uses & (USE_NAMED_NO_LOOK | USE_SEEN_WRITTEN)));
      is_table |= d->r->g->settings.is_cxx
                  && calls_member (&d->passages[v->last_sure_change], given);
      if (!is_table || d->variables.at[given->variable].kind > VARIABLE_OWN)
        continue;
      int_vec nodes = reached_nodes (d, given->variable, false);
      VEC_EACH (node, nodes)
        add_write (d, *node, (memory_write){ index, WRITE_LIKELY, t });
    }
}

void
find_writes (draft *d)
{
  if (!d->points_to)
    return;
  d->writes = NEW_ARRAY (d->scratch, write_vec, 2 * d->variables.count + 1);
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        if (is_in_named_walk (d, &d->passages[i]))
          break;
        if (t->change && is_in_cell (d, i, t))
          add_write (d, own_node (t->variable),
                     (memory_write){ i, t->change, t });
        /* Output is an effect, which keeps its order anyway.  But an edit must
           redo what goes to the rule's own stream, and so to its buffer.  */
        bool is_stream = d->r->g->keeps_trees && is_own_stream (d, t);
        certainty sureness = is_stream
                                 ? WRITE_LIKELY
                                 : store_certainty (d, &d->passages[i], t);
        if (!sureness)
          continue;
        int_vec nodes = reached_nodes (d, t->variable,
                                       is_stream || t->uses & USE_DEEP_STORE);
        VEC_EACH (node, nodes)
          if (!is_stream || d->variables.at[*node / 2].kind <= VARIABLE_OWN)
            add_write (d, *node, (memory_write){ i, sureness, t });
        add_writes_to_owner (d, i, t);
        /* A function may go further, and what one returned may lie inside its
           arguments.  */
        if (t->uses & (USE_HAND | USE_MAY_HAND | USE_LEND)
            || d->is_shared[target_node (t->variable)])
          nodes = reached_nodes (d, t->variable, true);
        VEC_EACH (node, nodes)
          add_write (d, *node, (memory_write){ i, WRITE_POSSIBLE, t });
      }
}

bool
is_seen_write (const memory_write *w)
{
  return w->sureness >= WRITE_LIKELY
         && w->through->uses & (USE_STORE | USE_SEEN_WRITTEN)
         && !(w->through->uses & (USE_FREE | USE_FREE_BEHIND));
}

span_vec
written_members (const draft *d, const memory_write *w)
{
  const passage *p = &d->passages[w->statement];
  span_vec names = { 0 };
  VEC_EACH (number, w->through->use_list)
    if (p->uses.at[*number].m)
      VEC_EACH (name, p->uses.at[*number].m->members_written)
        VEC_PUSH (d->scratch, names, *name);
  return names;
}

bool
is_inherited_from_above (const draft *d, const variable *v)
{
  return v->kind == VARIABLE_GIVEN
         && variable_family (d, v)->kind == FAMILY_INHERITED;
}

/* Whether the pointer itself goes into V, not only something that may be one.
 */
static bool
surely_gets_pointer (const draft *d, const variable *v)
{
  if (v->datatype->kind != DATA_OPAQUE || v->is_pointer)
    return true;
  const passage *p = &d->passages[v->last_change];
  VEC_EACH (flow, p->found->flows)
    if (flow->to >= 0 && p->variable_of[flow->to] == v - d->variables.at
        && !flow->from.is_guess
        && (flow->from.kind == ORIGIN_VALUE
            || flow->from.kind == ORIGIN_ADDRESS))
      return true;
  return false;
}

/* Whether T, which may write, is taken to if a later statement undoes.  */
static bool
sets_up (const touch *t)
{
  return t->uses & (USE_STORE | USE_SEEN_WRITTEN | USE_NAMED_CHANGE);
}

/* How much other rules, which get the attribute V, must wait for W.  What is
   inherited is shared with rules that cannot wait, like a global.  */
static certainty
certainty_for_others (const draft *d, const variable *v, const memory_write *w)
{
  const variable *through = &d->variables.at[w->through->variable];
  int k = v->kind == VARIABLE_OWN ? d->in->occurrences.at[v->name.index].member
                                  : 0;
  if (k && k <= w->through->last_child_seen
      && w->statement > v->last_sure_change)
    return WRITE_NONE;
  if (v->is_set_up)
    return (w->through->is_undoing && w->statement > v->last_sure_change)
                   || w->statement == v->finished_by
               ? WRITE_NONE
           : w->statement < v->last_change && sets_up (w->through)
               ? WRITE_LIKELY
           : w->sureness < WRITE_LIKELY ? w->sureness
                                        : WRITE_LIKELY;
  if (is_inherited_from_above (d, through) && through->cell_from == NONE)
    return WRITE_NONE;
  if (w->statement <= v->last_change)
    return w->statement == v->finished_by ? WRITE_NONE : w->sureness;
  if (through->kind >= VARIABLE_GIVEN || !surely_gets_pointer (d, v))
    return WRITE_POSSIBLE;
  return w->sureness < WRITE_LIKELY ? w->sureness : WRITE_LIKELY;
}

bool
is_written_after (draft *d, int variable_number, int index)
{
  if (!d->writes)
    return false;
  const variable *v = &d->variables.at[variable_number];
  int_vec nodes = reached_nodes (d, variable_number, true);
  VEC_EACH (node, nodes)
    for (int i = d->writes[*node].count;
         i-- && d->writes[*node].at[i].statement > index;)
      if (certainty_for_others (d, v, &d->writes[*node].at[i]))
        return true;
  return false;
}

/* If W is dropped, the compiler is to prove that these uses only read.  */
static void
forbid_doubtful_uses (draft *d, statement_wait *w, int index, const touch *t)
{
  VEC_EACH (u, d->passages[index].uses)
    if (u->m && u->touch != NONE
        && &d->passages[index].touches.at[u->touch] == t
        && (u->m->uses | u->m->doubtful_uses) & USE_METHOD
        && !(u->m->uses & USE_LEND) && u->written.where.file)
      VEC_PUSH (d->r->memory, w->read_only,
                (const_use){ index, u->written.where, false });
}

void
describe_write (draft *d, statement_wait *w, const touch *t, certainty sureness)
{
  const variable *v = &d->variables.at[t->variable];
  w->is_required = sureness == WRITE_CERTAIN;
  w->is_optional = w->is_quiet = sureness == WRITE_POSSIBLE;
  w->label = v->label;
  w->earlier_use = t->where;
  w->is_call = !(t->uses & (USE_STORE | USES_CHANGING | USE_MAY_FILL));
  int writer = w->kind == WAIT_FOR_READ ? w->later : w->earlier;
  bool is_in_written_order
      = w->kind != WAIT_FOR_CHANGE || span_compare (t->where, w->later_use) < 0;
  w->is_suggested = t->uses & (USE_NAMED_CHANGE | USE_NAMED_UNDO | USE_STORE);
  w->is_plausible
      = w->is_optional
        && (is_in_written_order
            || (v->kind == VARIABLE_LOCAL && t->uses & USE_NAMED_OBJECT))
        && (w->is_suggested
            || ((v->kind <= VARIABLE_OWN || w->kind == WAIT_FOR_READ)
                && is_suspect_call (d, &d->passages[writer], t)));
  /* A number is not worth a tree where the function is named as a reader.  */
  if (v->datatype->kind == DATA_NUMBER && t->uses & USE_METHOD
      && !(t->uses & (USE_LEND | USE_MACRO))
      && (v->kind != VARIABLE_LOCAL || !(t->uses & USE_NAMED_NO_LOOK)))
    w->is_plausible = false;
  if (w->is_optional && t->change && v->kind <= VARIABLE_OWN
      && d->r->g->settings.has_classes)
    forbid_doubtful_uses (d, w, writer, t);
  if (!w->is_optional || w->kind != WAIT_FOR_CHANGE)
    return;
  unsigned hidden = USE_MACRO | USE_UNDECLARED
                    | (d->r->g->settings.has_classes ? USE_METHOD : 0);
  w->forbids_assignment = w->is_named && t->uses & hidden
                          && !(t->uses & USE_LEND)
                          && v->datatype->kind != DATA_ARRAY;
  /* Only the C compiler knows whether a type from a header is a pointer.  */
  if (v->kind > VARIABLE_OWN || !t->part || v->is_pointer)
    return;
  bool is_call_to_write
      = *t->part
            ? t->uses & USE_NAMED_OBJECT && t->uses & USE_IN_BARE_CALL
            : t->uses & USE_IN_BARE_CALL && v->datatype->kind <= DATA_OPAQUE;
  if (is_call_to_write)
    w->probe = arena_printf (d->r->memory, "%s%s",
                             object_of_type (d->r, d->in, &v->name), t->part);
}

static int
firmness (const statement_wait *w)
{
  if (w->kind == WAIT_AS_WRITTEN)
    return -1;
  return w->is_required ? 3 : !w->is_optional ? 2 : w->is_plausible;
}

bool
is_firmer (const statement_wait *w, const statement_wait *other)
{
  return firmness (w) > firmness (other);
}

/* The compiler is still to check all that either asks for.  */
static void
merge_waits (draft *d, statement_wait *known, statement_wait added)
{
  statement_wait other = added;
  if (is_firmer (&added, known)
      || (d->has_objects && !is_firmer (known, &added) && !added.is_quiet))
    {
      other = *known;
      *known = added;
      /* If it is dropped, that read must still be taken back.  */
      known->added_read = other.added_read;
    }
  known->is_for_late_reads |= other.is_for_late_reads;
  VEC_EACH (each, other.read_only)
    VEC_PUSH (d->r->memory, known->read_only, *each);
}

void
add_wait (draft *d, statement_wait added)
{
  const int key[]
      = { added.earlier, added.later, added.is_action, added.occurrence };
  int known = table_get (&d->waits_between, key, sizeof key);
  statement_wait *earlier = known == NONE ? NULL : &d->r->g->waits.at[known];
  if (!earlier)
    {
      table_set (d->scratch, &d->waits_between, key, sizeof key,
                 d->r->g->waits.count);
      VEC_PUSH (d->r->memory, d->r->g->waits, added);
    }
  else
    merge_waits (d, earlier, added);
}

void
add_ordering (draft *d, statement_wait w)
{
  const int key[]
      = { (int)w.kind, w.earlier, w.later, w.is_action, w.occurrence };
  int known = table_get (&d->orderings_between, key, sizeof key);
  if (known == NONE)
    {
      table_set (d->scratch, &d->orderings_between, key, sizeof key,
                 d->orderings.count);
      VEC_PUSH (d->scratch, d->orderings, w);
    }
  else
    merge_waits (d, &d->orderings.at[known], w);
}

static void
order_write (draft *d, wait_kind kind, const memory_write *w,
             certainty sureness, reader other)
{
  if (!sureness || (!other.is_action && other.index == w->statement))
    return;
  bool is_later = kind == WAIT_FOR_CHANGE;
  statement_wait added = { kind,
                           d->number,
                           is_later ? w->statement : other.index,
                           is_later ? other.index : w->statement,
                           other.is_action,
                           NONE,
                           .later_use = other.where };
  describe_write (d, &added, w->through, sureness);
  if (!is_later)
    {
      added.earlier_use = other.where;
      added.later_use = w->through->where;
    }
  add_ordering (d, added);
}

void
wait_for_writers (draft *d, reader by, int node, int end,
                  const variable *handed)
{
  const write_vec *all = &d->writes[node];
  int last = all->count;
  for (int low = 0; low < last;)
    if (all->at[(low + last) / 2].statement < end)
      low = (low + last) / 2 + 1;
    else
      last = (low + last) / 2;
  certainty enough = node == own_node (node / 2) ? WRITE_CERTAIN : WRITE_LIKELY;
  certainty reached = WRITE_NONE;
  for (int i = last; i-- && reached < enough && last - i <= MOST_WRITERS;)
    {
      certainty sureness = handed
                               ? certainty_for_others (d, handed, &all->at[i])
                               : all->at[i].sureness;
      if (sureness > reached || sureness == WRITE_POSSIBLE)
        order_write (d, WAIT_FOR_CHANGE, &all->at[i], sureness, by);
      /* A read through a reference may not wait for a call, which then cannot
         stand for the writers before it.  */
      const passage *writer = &d->passages[all->at[i].statement];
      if (sureness > reached
          && !(d->r->g->uses_references && is_effect (d, writer)
               && keeps_its_place (d, writer)))
        reached = sureness;
    }
}

static int_vec
looked_nodes (draft *d, int index, const touch *t)
{
  int_vec nodes = { 0 };
  if (t->uses & (USE_LOOK | USE_STORE | USE_HAND | USE_FREE))
    nodes = reached_nodes (d, t->variable, true);
  if (is_in_cell (d, index, t))
    VEC_PUSH (d->scratch, nodes, own_node (t->variable));
  return nodes;
}

/* Let the writers of NODE after statement INDEX wait for it.  */
static void
hold_back_writers (draft *d, reader by, int node)
{
  const write_vec *all = &d->writes[node];
  int first = 0;
  for (int high = all->count; first < high;)
    if (all->at[(first + high) / 2].statement <= by.index)
      first = (first + high) / 2 + 1;
    else
      high = (first + high) / 2;
  for (int i = first; i < all->count && i - first < MOST_WRITERS; i++)
    {
      certainty sureness = all->at[i].sureness;
      order_write (d, WAIT_FOR_READ, &all->at[i],
                   sureness < WRITE_LIKELY ? sureness : WRITE_LIKELY, by);
      if (sureness >= WRITE_LIKELY)
        return;
    }
}

static void
order_passage (draft *d, int index)
{
  const passage *p = &d->passages[index];
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      reader by = { p->written ? index : index - d->statement_count,
                    !p->written, t->where };
      int end = index;
      if (!p->written && v->kind != VARIABLE_LOCAL)
        continue;
      if (!p->written)
        for (end = 0; end < d->statement_count
                      && d->in->statements.at[end].place < p->at.action;)
          end++;
      bool wants_all = is_in_named_walk (d, p)
                       || (v->kind <= VARIABLE_OWN && !t->change
                           && end <= v->first_change);
      int_vec nodes = looked_nodes (d, wants_all ? d->statement_count : end, t);
      VEC_EACH (node, nodes)
        {
          wait_for_writers (d, by, *node, wants_all ? d->statement_count : end,
                            NULL);
          if (!wants_all && p->written)
            hold_back_writers (d, by, *node);
        }
    }
}

static void
order_attribute (draft *d, int number)
{
  const variable *v = &d->variables.at[number];
  reader by
      = { v->finished_by, false, d->in->statements.at[v->finished_by].where };
  VEC_EACH (t, d->passages[v->first_change].touches)
    if (t->variable == number)
      by.where = t->where;
  int_vec nodes = reached_nodes (d, number, true);
  VEC_EACH (node, nodes)
    wait_for_writers (d, by, *node, d->statement_count, v);
  if (v->cell != NONE)
    wait_for_writers (d, by, own_node (number), d->statement_count, NULL);
}

static const passage *
written_passage (const draft *d, int index, bool is_action)
{
  return !is_action && index < d->statement_count ? &d->passages[index] : NULL;
}

static bool
follows_tree (const draft *d, const passage *p)
{
  return is_right_of_tree (d->r, d->number, p->written, d->r->walks.at[0]);
}

bool
is_in_turn (const draft *d, const statement_wait *w)
{
  const passage *earlier = written_passage (d, w->earlier, false);
  const passage *later = written_passage (d, w->later, w->is_action);
  return earlier && later && is_effect (d, earlier)
         && (is_in_named_walk (d, later)
             || (is_effect (d, later) && w->earlier < w->later
                 && (!follows_tree (d, earlier) || follows_tree (d, later))
                 && (!later->is_split
                     || (keeps_its_place (d, later)
                         && !d->r->g->keeps_trees))));
}

bool
keeps_its_place (const draft *d, const passage *p)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      if (t->change == WRITE_CERTAIN
          || (t->change == WRITE_LIKELY && v->kind == VARIABLE_OWN
              && !v->is_assigned))
        return false;
    }
  return p->found->has_bare_call && !p->is_guard;
}

/* A writer that values wait for is part of making them.  It may have to run
   before its turn, or again after an edit.  */
static void
split_writers (draft *d)
{
  for (bool has_changed = true; has_changed;)
    {
      has_changed = false;
      for (int i = d->orderings.count; i--;)
        {
          const statement_wait *w = &d->orderings.at[i];
          if ((w->kind != WAIT_FOR_CHANGE && w->kind != WAIT_FOR_GUARD)
              || w->earlier == NONE)
            continue;
          passage *writer = &d->passages[w->earlier];
          /* An edit must redo a guard, and a call whose name says that it
           * writes. */
          bool is_redone
              = writer->is_guard
                || (w->is_plausible && w->is_suggested && w->is_call);
          bool is_guess
              = w->is_optional && !(d->r->g->keeps_trees && is_redone);
          if (is_guess || writer->is_split || !is_effect (d, writer)
              || is_in_turn (d, w)
              || (keeps_its_place (d, writer) && !d->r->g->keeps_trees))
            continue;
          writer->is_split = has_changed = true;
        }
    }
}

bool
is_private (draft *d, int index)
{
  const passage *p = &d->passages[index];
  if (p->found->calls_unseen || p->found->stores_elsewhere)
    return false;
  VEC_EACH (m, p->found->mentions)
    if (is_outer_variable (d->r, p->at, m)
        || span_is_one_of (m->token->where, "YYABORT YYNOMEM"))
      return false;
  VEC_EACH (t, p->touches)
    if (d->points_to && t->uses & (USE_LOOK | USE_STORE))
      {
        int_vec nodes = reached_nodes (d, t->variable,
                                       t->uses & (USE_LOOK | USE_DEEP_STORE));
        VEC_EACH (node, nodes)
          if (d->is_shared[*node])
            return false;
      }
    else if (t->uses & (USE_LOOK | USE_STORE)
             && may_hold_pointer (d->variables.at[t->variable].datatype))
      return false;
  return true;
}

void
order_memory (draft *d)
{
  for (int i = 0; d->writes && i < d->passage_count; i++)
    order_passage (d, i);
  for (int i = 0; d->writes && i < d->variables.count; i++)
    if (d->variables.at[i].kind == VARIABLE_OWN
        && d->variables.at[i].last_change != NONE)
      order_attribute (d, i);
  split_writers (d);
}
