/* What default equations hand on, in a rule whose blocks change it.  */

#include "grammar/blocks/draft.h"

/* The first written statement that stands right of what a default is for.  */
static int
end_before_member (draft *d, int member_index, int source)
{
  if (!member_index)
    return d->statement_count;
  int attribute_number = d->in->occurrences.at[source].attribute;
  return end_before_child (d, member_index,
                           d->r->g->attributes.at[attribute_number].family,
                           d->variable_at[source]);
}

/* Rules further along a chain may write to what it points to.  So it is handed
   on, to BY, only after the statements before END have looked there.  */
static void
wait_for_readers (draft *d, reader by, int variable_number, int end)
{
  const variable *v = &d->variables.at[variable_number];
  if (v->kind == VARIABLE_LOCAL || !family_is_chain (variable_family (d, v))
      || !d->r->is_written_through[family_number (d, v)])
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

/* A copy that may have to wait is an equation, which starts with FROM.  */
static void
make_equation (draft *d, statement *s, piece from)
{
  s->kind = STATEMENT_EQUATION;
  VEC_PUSH (d->r->memory, s->starts,
            (transfer){ { PIECE_OCCURRENCE, .index = s->targets.at[0] },
                        .from = from });
}

void
let_copy_wait (draft *d, statement *s)
{
  if (s->kind != STATEMENT_COPY)
    return;
  s->is_bare_copy = true;
  make_equation (d, s, (piece){ PIECE_OCCURRENCE, .index = s->reads.at[0] });
}

/* A default hands on a value as the blocks before that place left it.  */
static void
order_default (draft *d, int number, int member_index)
{
  statement *s = &d->in->statements.at[number];
  int source = s->reads.at[0];
  int end = end_before_member (d, member_index, source);
  reader by = { number, false, s->where };
  int known = d->orderings.count;
  wait_for_child_stores (d, by, source, end, !member_index);
  if (d->variable_at[source] == NONE)
    {
      let_copy_wait (d, s);
      return;
    }
  const variable *v = &d->variables.at[d->variable_at[source]];
  version handed = { true, source, .sureness = WRITE_CERTAIN };
  VEC_EACH (old, v->history)
    if (old->changed_by < end)
      handed = *old;
  if (v->cell != NONE && v->cell_from < end && v->last_sure_change != NONE)
    handed = v->now;
  if (handed.is_in_cell)
    wait_for_writers (d, by, own_node (d->variable_at[source]), end, NULL);
  if (d->writes && (v->is_set_up || !is_inherited_from_above (d, v)))
    {
      /* Effects see each other's writes anyway, but equations do not.  */
      bool is_relied_on
          = v->is_set_up || v->kind == VARIABLE_LOCAL
            || (family_is_chain (variable_family (d, v))
                && d->r->is_followed_by_equations[family_number (d, v)]);
      int first = d->orderings.count;
      int_vec nodes = reached_nodes (d, d->variable_at[source], true);
      VEC_EACH (node, nodes)
        wait_for_writers (d, by, *node, end, NULL);
      for (int i = first; i < d->orderings.count; i++)
        {
          statement_wait *w = &d->orderings.at[i];
          bool is_likely = !w->is_optional || w->is_suggested;
          w->is_plausible = is_likely && !w->is_call;
          w->is_optional = w->is_quiet = !is_likely || !is_relied_on;
        }
    }
  wait_for_readers (d, by, d->variable_at[source], end);
  if (handed.occurrence == source && known == d->orderings.count)
    return;
  s->reads.count = 0;
  s->is_bare_copy = !handed.is_in_cell;
  make_equation (d, s, read_version (d, by, v, handed));
}

/* A default that collects or converts reads a changed value from a copy, which
   is then ordered like any other.  */
static void
read_through_copy (draft *d, int number, int source, int member_index)
{
  const grammar *g = d->r->g;
  const variable unnamed
      = { VARIABLE_GIVEN,
          { PIECE_OCCURRENCE, .index = source },
          *occurrence_type (g, &d->in->occurrences.at[source]),
          .label = occurrence_label (d->r->memory, g, d->in, source) };
  const variable *v = d->variable_at[source] == NONE
                          ? &unnamed
                          : &d->variables.at[d->variable_at[source]];
  const statement *s = &d->in->statements.at[number];
  int copier
      = add_statement (d->r, d->in,
                       (statement){ STATEMENT_COPY, .where = s->where,
                                    .is_added = true, .place = s->place });
  int copy = add_local_like (d, v, "", v->type);
  add_target (d, copier, copy);
  VEC_PUSH (d->r->memory, d->in->statements.at[copier].reads, source);
  order_default (d, copier, member_index);
  s = &d->in->statements.at[number];
  VEC_EACH (read, s->reads)
    *read = *read == source ? copy : *read;
  VEC_EACH (p, s->body.pieces)
    if (p->kind == PIECE_OCCURRENCE && p->index == source)
      p->index = copy;
}

/* Whether the rule writes to what a contribution points to.  */
static bool
is_written_behind (draft *d, int contribution)
{
  if (!d->writes)
    return false;
  int_vec nodes = reached_nodes (d, d->variable_at[contribution], true);
  VEC_EACH (node, nodes)
    if (d->writes[*node].count)
      return true;
  return false;
}

static bool
is_changed (draft *d, int source)
{
  const variable *v = &d->variables.at[d->variable_at[source]];
  return (v->kind == VARIABLE_GIVEN && v->last_sure_change != NONE)
         || (v->kind == VARIABLE_LOCAL && is_written_behind (d, source));
}

void
order_defaults (draft *d)
{
  for (int i = 0, count = d->in->statements.count; i < count; i++)
    for (int k = 0; k < d->in->statements.at[i].reads.count; k++)
      {
        const statement *s = &d->in->statements.at[i];
        int source = s->reads.at[k];
        if (!s->is_default || source >= d->occurrence_count)
          continue;
        int member_index = d->in->occurrences.at[s->targets.at[0]].member;
        bool follows_store
            = d->writes && d->in->occurrences.at[source].attribute != NONE
              && follows_child_store (
                  d, source, end_before_member (d, member_index, source));
        if (!follows_store && d->variable_at[source] == NONE)
          continue;
        if (s->kind == STATEMENT_COPY)
          {
            order_default (d, i, member_index);
            break;
          }
        if (follows_store || is_changed (d, source))
          read_through_copy (d, i, source, member_index);
      }
}
