/* Statements that wait for a child which is handed a pointer.  In
   "push (t); $2.t = t; $$.v = $2.v; pop (t);" the child is meant to run between
   the two calls.  In "$2.out = b; $$.text = b->text;" it is meant to fill b. */

#include "access/names.h"
#include "grammar/blocks/fills.h"
#include "grammar/blocks/objects.h"

void
wait_for_child (draft *d, statement_wait model, int k)
{
  const grammar *g = d->r->g;
  /* Material does its work in the forward.  */
  k = is_material (d->in, k) ? d->in->forward : k;
  VEC_EACH (a, member_symbol (g, d->in, k)->attributes)
    if (!g->attributes.at[*a].is_inherited
        && (model.kind == WAIT_TO_FREE || !attribute_family (g, *a)->is_walk
            || g->attributes.at[*a].family == d->r->walks.at[0]))
      {
        model.occurrence = member_occurrence (g, d->in, k, *a);
        add_ordering (d, model);
      }
}

/* A pointer on its way to a child.  */
typedef struct
{
  int child, family;
  int variable;  /* The child's attribute, or the one that a default copies.  */
  int statement; /* The first that stands after the handing.  */
} handing;

static bool
reads_child (const draft *d, const passage *p, int k)
{
  VEC_EACH (t, p->touches)
    if (giving_child (d, t->variable) == k)
      return true;
  return false;
}

static bool
is_right_of_child (const draft *d, int index, int k, int f)
{
  const written_statement *s = &d->written->statements.at[index];
  return k == d->in->forward
             ? is_right_of_tree (d->r, d->number, s, f)
             : s->place > int_vec_find (&d->written->children, k);
}

static bool
uses_memory_of (draft *d, int index, int variable_number)
{
  VEC_EACH (t, d->passages[index].touches)
    if (t->variable == variable_number
        || (d->points_to
            && reaches (d, t->variable, true, target_node (variable_number))))
      return true;
  return false;
}

int
end_before_child (draft *d, int k, int f, int variable_number)
{
  int end = 0;
  while (end < d->statement_count && !is_right_of_child (d, end, k, f))
    end++;
  /* A block of another writing may come later, and yet be left of a tree.  */
  for (int i = end; variable_number != NONE && i < d->statement_count; i++)
    if (!is_right_of_child (d, i, k, f)
        && uses_memory_of (d, i, variable_number))
      end = i + 1;
  return end;
}

/* Whether statement INDEX writes a result of the child, perhaps from a local.
   Then it completes the value for a later visit.  */
static bool
writes_result (const draft *d, const handing *h, int index)
{
  bool *is_result = NEW_ARRAY (d->scratch, bool, d->variables.count);
  for (int i = 0;; i++)
    {
      const passage *p = &d->passages[i];
      bool reads_result = reads_child (d, p, h->child);
      VEC_EACH (t, p->touches)
        reads_result |= is_result[t->variable];
      if (i == index)
        return reads_result;
      VEC_EACH (t, p->touches)
        is_result[t->variable] |= reads_result && t->change == WRITE_CERTAIN;
    }
}

/* Whether the text shows that the child is done by statement INDEX.  */
static bool
stands_after_child (const draft *d, const handing *h, int index)
{
  if (!is_right_of_child (d, index, h->child, h->family)
      || writes_result (d, h, index))
    return false;
  for (int i = h->statement; i < index; i++)
    if (reads_child (d, &d->passages[i], h->child))
      return true;
  return h->statement
         && !is_right_of_child (d, h->statement - 1, h->child, h->family);
}

/* As in "t->depth--".  */
static bool
updates_member (const draft *d, const memory_write *w)
{
  VEC_EACH (number, w->through->use_list)
    {
      const mention *m = d->passages[w->statement].uses.at[*number].m;
      if (m && m->uses & USE_STORE)
        VEC_EACH (written, m->members_written)
          VEC_EACH (name, m->members_read)
            if (name->start == written->start)
              return true;
    }
  return false;
}

/* Whether anything has been written to V before the child was handed it.  */
static bool
had_value (const draft *d, const handing *h, int variable_number)
{
  for (int i = 0; i < h->statement; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        const declarator *declared = d->passages[i].written->parsed.local;
        if (t->variable == variable_number && t->change
            && (!declared || declared->initializer || t->use_list.count))
          return true;
      }
  return false;
}

static bool
undoes (const draft *d, const handing *h, const write_vec *all,
        const memory_write *w)
{
  unsigned uses = w->through->uses;
  if (w->statement < h->statement || uses & USE_FREE
      || !is_right_of_child (d, w->statement, h->child, h->family))
    return false;
  if (uses & USE_NAMED_UNDO && uses & USE_IN_BARE_CALL)
    return true;
  if (!stands_after_child (d, h, w->statement))
    return false;
  if (uses & USE_NAMED_UNDO
      || (w->through->change >= WRITE_LIKELY
          && had_value (d, h, w->through->variable))
      || updates_member (d, w))
    return true;
  /* What a call has set up, any write may undo.  */
  bool is_write = uses & (USE_STORE | USE_SEEN_WRITTEN)
                  || (uses & USE_IN_BARE_CALL && uses & USE_NAMED_NO_LOOK);
  span_vec members = written_members (d, w);
  for (const memory_write *first = all->at; first->statement < h->statement;
       first++)
    if (spans_meet (members, written_members (d, first))
        || (is_write && first->through->uses & USE_NAMED_CHANGE))
      return true;
  return false;
}

static void
order_handing (draft *d, const handing *h)
{
  variable *v = &d->variables.at[h->variable];
  int_vec nodes = reached_nodes (d, h->variable, true);
  VEC_EACH (node, nodes)
    VEC_EACH (w, d->writes[*node])
      {
        if (!undoes (d, h, &d->writes[*node], w))
          continue;
        passage *p = &d->passages[w->statement];
        p->touches.at[w->through - p->touches.at].is_undoing = true;
        v->is_set_up = true;
        wait_for_child (
            d,
            (statement_wait){ .kind = WAIT_TO_UNDO,
                              .rule = d->number,
                              .earlier = NONE,
                              .later = w->statement,
                              .label
                              = d->variables.at[w->through->variable].label,
                              .earlier_use = d->in->members.at[h->child].where,
                              .later_use = w->through->where },
            h->child);
      }
}

/* A wait that is worth a larger tree, but no warning.  */
static void
wish_for_child (draft *d, int index, int k)
{
  wait_for_child (d,
                  (statement_wait){ .kind = WAIT_FOR_CHANGE,
                                    .rule = d->number,
                                    .earlier = NONE,
                                    .later = index,
                                    .is_optional = true,
                                    .is_plausible = true,
                                    .is_quiet = true },
                  k);
}

/* The child may reach what is freed through a struct, or an alias.  */
static void
order_later_frees (draft *d, const handing *h)
{
  int_vec handed = reached_nodes (d, h->variable, true);
  for (int i = h->statement; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & (USE_FREE | USE_FREE_BEHIND)
          && !is_in_named_walk (d, &d->passages[i]))
        {
          int_vec freed = reached_nodes (d, t->variable, true);
          VEC_EACH (node, freed)
            if (int_vec_find (&handed, *node) >= 0)
              wish_for_child (d, i, h->child);
        }
}

static bool
looks_at_any (draft *d, const touch *t, int_vec nodes)
{
  if (!(t->uses & (USE_LOOK | USE_READ))
      || d->variables.at[t->variable].kind > VARIABLE_OWN)
    return false;
  int_vec seen = t->uses & USE_LOOK ? reached_nodes (d, t->variable, true)
                                    : (int_vec){ 0 };
  VEC_PUSH (d->scratch, seen, own_node (t->variable));
  VEC_EACH (node, seen)
    if (int_vec_find (&nodes, *node) >= 0
        && d->variables.at[*node / 2].kind <= VARIABLE_OWN)
      return true;
  return false;
}

/* Whether P does no more with its pointers than hand them to children.  */
static bool
only_hands_on (const draft *d, const passage *p)
{
  VEC_EACH (t, p->touches)
    if (t->change && inheriting_child (d, t->variable))
      return !p->found->calls && !p->found->may_trap;
  return false;
}

bool
feeds_child (const draft *d, int index, int k)
{
  bool *is_computed = NEW_ARRAY (d->scratch, bool, d->variables.count);
  for (int i = index; i < d->statement_count; i++)
    {
      bool is_fed = i == index;
      VEC_EACH (t, d->passages[i].touches)
        is_fed |= is_computed[t->variable];
      VEC_EACH (t, d->passages[i].touches)
        {
          if (!is_fed || t->change < WRITE_LIKELY)
            continue;
          is_computed[t->variable] = true;
          int to = inheriting_child (d, t->variable);
          if (to && to <= k)
            return true;
        }
    }
  return false;
}

/* In C++ each call may change its object.  Whether T, of statement INDEX, is
   rather meant to read what the child has made of it.  */
static bool
is_reading_call (const draft *d, const handing *h, int index, const touch *t)
{
  const passage *p = &d->passages[index];
  if (!d->r->g->settings.has_classes || t->change > WRITE_POSSIBLE
      || writes_through (t->uses, false) || feeds_child (d, index, h->child))
    return false;
  bool is_named_change = t->uses & USE_NAMED_CHANGE;
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      is_named_change |= m && span_is_one_of (m->token[1].where, ". ->")
                         && suggests_change (m->token[2].where);
    }
  return !is_named_change || stands_after_child (d, h, index);
}

/* Rules below may write behind the pointer, into memory that this rule has
   made.  */
static void
order_later_readers (draft *d, const handing *h)
{
  int_vec nodes = reached_nodes (d, h->variable, true);
  for (int i = h->statement; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      if (!is_right_of_child (d, i, h->child, h->family)
          || is_in_named_walk (d, p) || only_hands_on (d, p))
        continue;
      VEC_EACH (t, p->touches)
        {
          if (!looks_at_any (d, t, nodes))
            continue;
          bool is_call = is_reading_call (d, h, i, t);
          if (is_call && t->last_child_seen < h->child)
            t->last_child_seen = h->child;
          if (is_call || (!t->change && !writes_through (t->uses, true)))
            wish_for_child (d, i, h->child);
        }
    }
}

static unsigned
child_fills (const draft *d, const handing *h)
{
  return symbol_fills (d->r, d->in->members.at[h->child].symbol, h->family);
}

/* Add the variables that HANDED may refer to before statement END.  In C++
   those are all that it is made from, as in "std::ref (v)" and "v.add ()".  */
static void
add_referred (draft *d, const variable *handed, int end, int_vec *nodes)
{
  int index = handed->last_sure_change;
  if (index == NONE || index >= end)
    return;
  const passage *p = &d->passages[index];
  bool is_pointer = handed->datatype->kind == DATA_POINTER;
  if (!is_pointer && !may_be_class (d->r->g, &handed->type))
    return;
  VEC_EACH (u, p->uses)
    {
      if (!u->m || u->touch == NONE)
        continue;
      int number = p->touches.at[u->touch].variable;
      const variable *v = &d->variables.at[number];
      if (inheriting_child (d, number))
        add_referred (d, v, index, nodes);
      if (v->kind != VARIABLE_LOCAL)
        continue;
      bool is_owner = may_be_class (d->r->g, &v->type)
                      && v->datatype->kind != DATA_NUMBER && !u->m->is_operand;
      if (is_owner || (!is_pointer && u->m->may_be_bound)
          || (u->m->is_copied && is_view_type (&handed->type)))
        int_vec_add (d->scratch, nodes, own_node (number));
      VEC_EACH (other, v->referred)
        if (*other < d->first_outer)
          int_vec_add (d->scratch, nodes, own_node (*other));
    }
}

/* The memory of this rule that the child can reach.  */
static int_vec
filled_nodes (draft *d, const handing *h)
{
  int_vec nodes = { 0 }, reached = reached_nodes (d, h->variable, true);
  VEC_EACH (node, reached)
    if (*node / 2 < d->variables.count
        && d->variables.at[*node / 2].kind <= VARIABLE_OWN)
      VEC_PUSH (d->scratch, nodes, *node);
  if (d->r->g->settings.has_classes)
    add_referred (d, &d->variables.at[h->variable], d->statement_count, &nodes);
  for (int i = 0; i < nodes.count; i++)
    if (nodes.at[i] == own_node (nodes.at[i] / 2))
      VEC_EACH (other, d->variables.at[nodes.at[i] / 2].referred)
        if (*other < d->first_outer)
          int_vec_add (d->scratch, &nodes, own_node (*other));
  return nodes;
}

/* Whether T, of P, reads or changes one of NODES, not just its address.  */
static bool
uses_any (draft *d, const passage *p, const touch *t, int_vec nodes)
{
  if (t->uses & (USE_LOOK | USE_STORE | USE_HAND | USE_MAY_HAND | USE_FREE)
      && reaches_any (d, t->variable, true, nodes))
    return true;
  if (t->uses & USE_ADDRESS_STORED && only_hands_on (d, p))
    return false;
  for (int i = 1; i < t->reach.count && !only_hands_on (d, p); i++)
    if (int_vec_find (&nodes, own_node (t->reach.at[i])) >= 0)
      return true;
  return int_vec_find (&nodes, own_node (t->variable)) >= 0;
}

/* Let statement INDEX, which uses V at WHERE, run when the child has filled
   that.  */
static void
wait_for_fill (draft *d, const handing *h, int index, const variable *v,
               span where)
{
  wish_for_child (d, index, h->child);
  int effects
      = find_occurrence (d->r->g, d->in, h->child, d->r->walks.at[0], false);
  if (child_fills (d, h) & FILLS_IN_TURN && effects != NONE
      && !is_material (d->in, h->child))
    VEC_EACH (w, d->orderings)
      if (w->kind == WAIT_FOR_CHANGE && w->later == index
          && w->occurrence == effects)
        {
          w->is_quiet = false;
          w->label = v->label;
          w->earlier_use = d->in->members.at[h->child].where;
          w->later_use = where;
        }
}

/* Whether the rule's last use of NODES only reads them, right of the child.
   Then they are likely to hold what the child has put there.  */
static bool
is_read_in_the_end (draft *d, const handing *h, int_vec nodes)
{
  for (int i = d->statement_count; i-- > h->statement;)
    VEC_EACH (t, d->passages[i].touches)
      if (uses_any (d, &d->passages[i], t, nodes)
          && !(t->uses & (USE_FREE | USE_FREE_BEHIND | USE_NAMED_UNDO)))
        return t->change < WRITE_LIKELY && !writes_through (t->uses, true)
               && is_right_of_child (d, i, h->child, h->family)
               && !feeds_child (d, i, h->child);
  return false;
}

/* The first statement after those that build NODES.  A child that may only look
   things up must see all of those.  */
static int
end_of_building (draft *d, const handing *h, int_vec nodes)
{
  for (int i = d->statement_count; i-- > h->statement;)
    VEC_EACH (t, d->passages[i].touches)
      if (uses_any (d, &d->passages[i], t, nodes)
          && (t->change || writes_through (t->uses, true))
          && !is_reading_call (d, h, i, t)
          && !moves_variable (&d->passages[i], t))
        return i + 1;
  return h->statement;
}

/* The child fills memory of this rule.  Each statement that stands after both
   the handing and the child runs after it, whether it reads or changes that. */
static void
order_after_fill (draft *d, const handing *h)
{
  int_vec nodes = filled_nodes (d, h);
  bool is_sure = child_fills (d, h) & FILLS_SURELY;
  bool is_hinted = child_fills (d, h) & FILLS_PERHAPS;
  bool is_likely = is_hinted && is_read_in_the_end (d, h, nodes);
  int built = child_fills (d, h) & FILLS_UNPROVED
                  ? end_of_building (d, h, nodes)
                  : d->statement_count;
  for (int i = h->statement; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      if (!is_right_of_child (d, i, h->child, h->family)
          || is_in_named_walk (d, p))
        continue;
      VEC_EACH (t, p->touches)
        if (uses_any (d, p, t, nodes) && !feeds_child (d, i, h->child)
            && (is_sure || (is_hinted && stands_after_child (d, h, i))
                || ((is_likely || i >= built) && !writes_result (d, h, i))))
          {
            if (t->last_child_seen < h->child)
              t->last_child_seen = h->child;
            wait_for_fill (d, h, i, &d->variables.at[t->variable], t->where);
          }
    }
}

/* The parent gets what a child fills when that is done.  A mere pointer to it
   is not worth a larger tree.  */
static void
order_filled_results (draft *d, const handing *h)
{
  int_vec nodes = filled_nodes (d, h);
  for (int i = 0; i < d->variables.count; i++)
    {
      const variable *v = &d->variables.at[i];
      if (v->kind != VARIABLE_OWN || v->finished_by == NONE)
        continue;
      int k = inheriting_child (d, i);
      if (k && k <= h->child)
        continue;
      if (int_vec_find (&nodes, own_node (i)) >= 0)
        wait_for_fill (d, h, v->finished_by, v,
                       d->in->statements.at[v->finished_by].where);
      else if (!k && reaches_any (d, i, true, nodes))
        wait_for_child (d,
                        (statement_wait){ WAIT_FOR_CHANGE, d->number, NONE,
                                          v->finished_by, .is_optional = true,
                                          .is_quiet = true },
                        h->child);
    }
}

/* Like an effect, statement INDEX keeps its side of the children.  */
static void
order_filler (draft *d, int index)
{
  const statement *s = &d->in->statements.at[index];
  if (!s->targets.count)
    return;
  bool is_unread = int_vec_find (&d->written->unread_fillers, index) >= 0;
  statement_wait w = { WAIT_FOR_EFFECTS,    d->number,       NONE, index,
                       .is_optional = true, .is_quiet = true };
  for (int k = 0; k <= s->place; k++)
    {
      w.occurrence = find_occurrence (d->r->g, d->in, k, d->r->walks.at[0], !k);
      if (w.occurrence != NONE && !is_material (d->in, k)
          && !feeds_child (d, index, k))
        add_ordering (d, w);
    }
  d->in->statements.at[d->written->fillers_wait].where = s->where;
  add_ordering (
      d, (statement_wait){
             WAIT_FOR_CHANGE, d->number, NONE, d->written->fillers_wait, false,
             s->targets.at[0], .is_optional = true, .is_plausible = is_unread,
             .is_quiet = !is_unread, .label = "what the rule inherits",
             .earlier_use = s->where, .later_use = d->in->where });
}

/* A child may have yet to look behind a pointer that it has handed up.  */
static void
order_takers (draft *d, int variable_number)
{
  const variable *v = &d->variables.at[variable_number];
  if (v->kind != VARIABLE_GIVEN
      || variable_family (d, v)->kind != FAMILY_SYNTHESIZED
      || !d->r->is_followed_by_owner[family_number (d, v)])
    return;
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        bool takes = t->uses & USE_FREE || writes_through (t->uses, false)
                     || (t->uses & USE_HAND && t->uses & USE_NAMED_NO_LOOK);
        int_vec nodes = reached_nodes (d, t->variable, false);
        if (takes && !is_in_named_walk (d, &d->passages[i])
            && int_vec_find (&nodes, target_node (variable_number)) >= 0)
          wish_for_child (d, i, giving_child (d, variable_number));
      }
}

/* What occurrence NUMBER hands to a child; its variable is NONE if nothing.  */
static handing
find_handing (draft *d, int number)
{
  const occurrence *o = &d->in->occurrences.at[number];
  if (o->attribute == NONE || !o->member || occurrence_is_walk (d->r->g, o))
    return (handing){ .variable = NONE };
  const attribute *a = &d->r->g->attributes.at[o->attribute];
  handing h = { o->member, a->family, d->variable_at[number], .statement = 0 };
  if (!a->is_inherited
      || !(d->r->is_read_by_blocks[a->family] || child_fills (d, &h)))
    h.variable = NONE;
  else if (h.variable != NONE
           && d->variables.at[h.variable].last_sure_change != NONE)
    h.statement = d->variables.at[h.variable].last_sure_change + 1;
  else
    {
      int_vec sources = default_sources (d->r, d->number, number);
      h.variable = sources.count == 1 ? d->variable_at[sources.at[0]] : NONE;
      h.statement = end_before_child (d, h.child, h.family, h.variable);
    }
  return h;
}

void
order_children (draft *d)
{
  for (int i = 0; d->writes && i < d->variables.count; i++)
    order_takers (d, i);
  for (int i = 0; d->writes && i < d->occurrence_count; i++)
    {
      handing h = find_handing (d, i);
      if (h.variable == NONE)
        continue;
      order_handing (d, &h);
      order_later_frees (d, &h);
      if (d->r->is_written_through[h.family])
        order_later_readers (d, &h);
      if (child_fills (d, &h))
        order_after_fill (d, &h);
    }
}

void
order_fills (draft *d)
{
  for (int i = 0; d->writes && i < d->occurrence_count; i++)
    {
      handing h = find_handing (d, i);
      if (h.variable != NONE && child_fills (d, &h))
        order_filled_results (d, &h);
    }
  VEC_EACH (index, d->written->fillers)
    order_filler (d, *index);
}
