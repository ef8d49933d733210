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

/* How sure it is that T writes to what its variable points to.  */
static certainty
store_certainty (const draft *d, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  bool is_own_pointer = v->kind <= VARIABLE_OWN && v->is_pointer;
  if (t->uses & USE_STORE
      || (t->uses & (USE_HAND | USE_MAY_HAND) && t->uses & USE_SEEN_WRITTEN))
    return WRITE_LIKELY;
  if (t->uses & USE_HAND && t->uses & USE_IN_BARE_CALL && is_own_pointer)
    return WRITE_LIKELY;
  if (t->uses & (USE_HAND | USE_MAY_HAND) && t->uses & USE_IN_BARE_CALL)
    return WRITE_POSSIBLE;
  return t->uses & USE_HAND && is_own_pointer ? WRITE_POSSIBLE : WRITE_NONE;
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
  VEC_PUSH (d->scratch, d->passages[added.statement].written_nodes, node);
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
        certainty sureness = store_certainty (d, t);
        if (!sureness)
          continue;
        int_vec nodes
            = reached_nodes (d, t->variable, t->uses & USE_DEEP_STORE);
        VEC_EACH (node, nodes)
          add_write (d, *node, (memory_write){ i, sureness, t });
        /* A function may go further, and what one returned may lie inside its
           arguments.  */
        if (t->uses & USE_HAND || d->is_shared[target_node (t->variable)])
          nodes = reached_nodes (d, t->variable, true);
        VEC_EACH (node, nodes)
          add_write (d, *node, (memory_write){ i, WRITE_POSSIBLE, t });
      }
}

static bool
is_inherited_from_above (const draft *d, const variable *v)
{
  return v->kind == VARIABLE_GIVEN
         && attribute_family (d->r->g,
                              d->in->occurrences.at[v->name.index].attribute)
                    ->kind
                == FAMILY_INHERITED;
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

/* How much other rules, which get the attribute V, must wait for W.  What is
   inherited is shared with rules that cannot wait, like a global.  */
static certainty
certainty_for_others (const draft *d, const variable *v, const memory_write *w)
{
  const variable *through = &d->variables.at[w->through->variable];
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

void
describe_write (draft *d, statement_wait *w, const touch *t, certainty sureness)
{
  const variable *v = &d->variables.at[t->variable];
  w->is_required = sureness == WRITE_CERTAIN;
  w->is_optional = w->is_quiet = sureness == WRITE_POSSIBLE;
  w->label = v->label;
  w->earlier_use = t->where;
  w->is_call = !(t->uses & (USE_STORE | USES_CHANGING | USE_MAY_FILL));
  if (!w->is_optional || w->kind != WAIT_FOR_CHANGE)
    return;
  w->forbids_assignment = w->is_named && t->uses & (USE_MACRO | USE_UNDECLARED)
                          && !(t->uses & USE_LEND)
                          && v->datatype->kind != DATA_ARRAY;
  /* Only the C compiler knows whether a type from a header is a pointer.  */
  bool is_unknown = v->datatype->kind <= DATA_OPAQUE && !v->is_pointer
                    && t->part && !*t->part;
  if (v->kind <= VARIABLE_OWN && t->uses & USE_IN_BARE_CALL && is_unknown)
    w->probe = object_of_type (d->r, d->in, &v->name);
}

static void
add_ordering (draft *d, wait_kind kind, const memory_write *w,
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
  VEC_PUSH (d->scratch, d->orderings, added);
}

/* Let BY wait for the writers of NODE before statement END.  If it only hands
   the memory to other rules, as the attribute HANDED, less may do.  */
static void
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
        add_ordering (d, WAIT_FOR_CHANGE, &all->at[i], sureness, by);
      reached = sureness > reached ? sureness : reached;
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
      add_ordering (d, WAIT_FOR_READ, &all->at[i],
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

bool
is_in_turn (const draft *d, const statement_wait *w)
{
  const passage *earlier = written_passage (d, w->earlier, false);
  const passage *later = written_passage (d, w->later, w->is_action);
  return earlier && later && is_effect (d, earlier)
         && (is_in_named_walk (d, later)
             || (is_effect (d, later) && w->earlier < w->later
                 && (!later->is_split || keeps_its_place (d, later))));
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
  return p->found->has_bare_call;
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
          passage *writer = &d->passages[w->earlier];
          if (w->kind != WAIT_FOR_CHANGE || w->is_optional || writer->is_split
              || !is_effect (d, writer) || is_in_turn (d, w)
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
  if (!d->writes)
    return;
  for (int i = 0; i < d->passage_count; i++)
    order_passage (d, i);
  for (int i = 0; i < d->variables.count; i++)
    if (d->variables.at[i].kind == VARIABLE_OWN
        && d->variables.at[i].last_change != NONE)
      order_attribute (d, i);
  split_writers (d);
}

/* The first written statement that stands right of what a default is for.  */
static int
end_before_member (const draft *d, int member_index)
{
  int child = int_vec_find (&d->written->children, member_index);
  int end = 0;
  while (end < d->statement_count
         && (!member_index || d->written->statements.at[end].place <= child))
    end++;
  return end;
}

/* Rules further along a chain may write to what it points to.  So it is handed
   on, to BY, only after the statements before END have looked there.  */
static void
wait_for_readers (draft *d, reader by, int variable_number, int end)
{
  const variable *v = &d->variables.at[variable_number];
  int f = d->r->g->attributes.at[d->in->occurrences.at[v->name.index].attribute]
              .family;
  if (!family_is_chain (&d->r->g->families.at[f])
      || !d->r->is_written_through[f])
    return;
  for (int i = 0; i < end; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->variable == variable_number && t->uses & USE_LOOK && i != by.index
          && !is_in_named_walk (d, &d->passages[i]))
        VEC_PUSH (d->scratch, d->orderings,
                  (statement_wait){ WAIT_FOR_READ, d->number, i, by.index,
                                    false, NONE, .is_optional = true,
                                    .is_quiet = true });
}

/* A default hands on a value as the blocks before that place left it.  */
static void
order_default (draft *d, int number)
{
  statement *s = &d->in->statements.at[number];
  int source = s->reads.at[0];
  int target = s->targets.at[0];
  const variable *v = &d->variables.at[d->variable_at[source]];
  int end = end_before_member (d, d->in->occurrences.at[target].member);
  version handed = { true, source, .sureness = WRITE_CERTAIN };
  VEC_EACH (old, v->history)
    if (old->changed_by < end)
      handed = *old;
  if (v->cell != NONE && v->cell_from < end && v->last_sure_change != NONE)
    handed = v->now;
  reader by = { number, false, s->where };
  int known = d->orderings.count;
  if (handed.is_in_cell)
    wait_for_writers (d, by, own_node (d->variable_at[source]), end, NULL);
  if (d->writes && !is_inherited_from_above (d, v))
    {
      int first = d->orderings.count;
      int_vec nodes = reached_nodes (d, d->variable_at[source], true);
      VEC_EACH (node, nodes)
        wait_for_writers (d, by, *node, end, NULL);
      for (int i = first; i < d->orderings.count; i++)
        d->orderings.at[i].is_optional = d->orderings.at[i].is_quiet = true;
    }
  wait_for_readers (d, by, d->variable_at[source], end);
  if (handed.occurrence == source && known == d->orderings.count)
    return;
  s->reads.count = 0;
  s->kind = STATEMENT_EQUATION;
  s->is_bare_copy = !handed.is_in_cell;
  VEC_PUSH (d->r->memory, s->starts,
            (transfer){ { PIECE_OCCURRENCE, .index = target },
                        read_version (d, by, v, handed) });
}

void
order_defaults (draft *d)
{
  for (int i = 0; i < d->in->statements.count; i++)
    {
      const statement *s = &d->in->statements.at[i];
      if (s->is_default && s->kind == STATEMENT_COPY && s->reads.count
          && s->reads.at[0] < d->occurrence_count
          && d->variable_at[s->reads.at[0]] != NONE)
        order_default (d, i);
    }
}
