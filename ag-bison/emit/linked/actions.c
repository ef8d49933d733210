#include "emit/linked/actions.h"

#include "emit/linked/names.h"

/* Reading and defining occurrences may write lines, so the block that uses them
   is put together in a writer of its own, and added last.  */
static writer *
open_block (const reduction *at)
{
  return writer_new (at->w->memory, at->w->g, at->w->indent + 2);
}

/* Add it, unless it is empty, with yyself for NODE.  */
static void
close_block (const layout *l, reduction *at, const writer *block,
             const shape *s, const char *node)
{
  if (!block->out->length)
    return;
  write_open (at->w);
  write_line (at->w, "%s", self_declaration (l, s, node));
  text_append (at->w->out, block->out->bytes, block->out->length);
  write_close (at->w, "");
}

static const rule *
rule_at (const reduction *at)
{
  return at->names.r;
}

static const rule_placement *
placement_at (const reduction *at)
{
  return &at->p->where->rules[at->rule];
}

static const char *
root_of (const reduction *at, int member_index)
{
  return arena_printf (at->w->memory, "yyroot_of (yyag, %s)",
                       reduction_handle (at, member_index));
}

/* The node of a parsed child, which after its parent's record is in that.  */
static const char *
child_node (const layout *l, const reduction *at, int k, bool is_recorded)
{
  const shape *record = find_shape (l, at->rule, MOMENT_LATER);
  if (!record || !is_recorded)
    return root_of (at, k);
  return arena_printf (l->memory, "YYAS (yynode%s, %s)->yychildren[%d]",
                       record->name, root_of (at, 0),
                       member_place (l, rule_at (at), k));
}

/* Whether an action uses that child as a tree, which then outlives its closing
   until the rule is complete.  */
static bool
is_lent (const rule *r, int k)
{
  VEC_EACH (a, r->actions)
    if (code_mentions_tree (&a->body, k))
      return true;
  return false;
}

static void
drop_child (reduction *at, int k)
{
  write_line (at->w, "yyag_records_drop (yyag, &%s YYAG_ARGUMENTS);",
              reduction_handle (at, k));
}

/* A child that closes after its parent is recorded is freed with that.  */
static void
drop_closed_children (const layout *l, reduction *at)
{
  const rule *r = rule_at (at);
  if (at->moment == MOMENT_AFTER && find_shape (l, at->rule, MOMENT_LATER))
    return;
  for (int k = 1; k <= r->length; k++)
    if (placement_at (at)->closes[k] == at->moment && !is_lent (r, k))
      drop_child (at, k);
}

static bool
is_for_child (const layout *l, const occurrence *o)
{
  return o->member > 0 && o->definition != NONE
         && l->p->where->in_tree[o->attribute] && !occurrence_is_walk (l->g, o);
}

/* Hand the children those of their tree attributes that the stack side has.  */
static void
give_inherited (const layout *l, reduction *at)
{
  const rule *r = rule_at (at);
  for (int i = 0; i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (!is_for_child (l, o) || l->is_handed[at->rule][i]
          || placement_at (at)->known[i] > at->moment
          || !is_present (l, at->rule, o->member, at->moment))
        continue;
      l->is_handed[at->rule][i] = true;
      if (is_delivered (l, at->rule, i, at->moment))
        continue;
      const char *node
          = child_node (l, at, o->member, at->moment == MOMENT_AFTER);
      write_copy (at->w, occurrence_type (l->g, o),
                  head_lvalue (l, node, o->attribute), reduction_read (at, i));
    }
}

/* Whether the stack side needs an occurrence that the node S computes, be it
   only to pass it on to a node that is not there yet.  */
static bool
is_wanted (const layout *l, const reduction *at, const shape *s, int number)
{
  const occurrence *o = &rule_at (at)->occurrences.at[number];
  if (s->slot_of[number] == NONE
      || !is_delivered (l, at->rule, number, at->moment))
    return false;
  bool is_passed_on
      = s->moment != MOMENT_LATER
        && (!o->member
            || (is_for_child (l, o)
                && !s->slots.at[s->slot_of[number]].is_shared
                && placement_at (at)->closes[o->member] > at->moment));
  return is_passed_on || reduction_wants (at, number);
}

/* Whether the parser's side must fill in that slot of a new node.  */
static bool
is_given (const layout *l, const shape *s, const slot *held)
{
  const occurrence *o = &shape_rule (l, s)->occurrences.at[held->occurrence];
  return held->definer == NONE && held->place == NONE
         && !occurrence_is_walk (l->g, o)
         && (!held->is_shared || o->definition != NONE
             || !l->p->where->in_tree[o->attribute]);
}

/* Fill in what becomes known after FROM, up to the present moment.  */
static void
give_occurrences (const layout *l, reduction *at, writer *block, const shape *s,
                  int from)
{
  for (int i = 0; i < s->slots.count; i++)
    {
      int o = s->slots.at[i].occurrence;
      int known = placement_at (at)->known[o];
      if (is_given (l, s, &s->slots.at[i]) && from < known
          && known <= at->moment)
        write_copy (block,
                    occurrence_type (l->g, &rule_at (at)->occurrences.at[o]),
                    slot_lvalue (l, s, i), reduction_read (at, o));
    }
}

static const char *
stack_lvalue (const reduction *at, piece_kind kind, int position)
{
  piece p = { kind, .is_result = position == RESULT,
              .position
              = is_copied_after (position) ? position - AFTER : position };
  return at->names.name (&at->names, &p);
}

static void
give_values (const layout *l, reduction *at, writer *block, const shape *s,
             bool only_after)
{
  VEC_EACH (position, s->values)
    if (!only_after || is_copied_after (*position))
      write_line (block, "YYAG_COPY (yyself->%s, %s);",
                  value_field (l, *position),
                  stack_lvalue (at, PIECE_VALUE, *position));
  VEC_EACH (position, s->locations)
    if (!only_after || is_copied_after (*position))
      write_line (block, "%s = %s;", location_lvalue (l, s, *position),
                  stack_lvalue (at, PIECE_LOCATION, *position));
}

/* Write the block that fills a node, once NODE is allocated.  From then on the
   node answers for the values that it owns.  */
static void
fill_node (const layout *l, reduction *at, const shape *s, const char *node)
{
  writer *block = open_block (at);
  give_occurrences (l, at, block, s, MOMENT_EARLY - 1);
  give_values (l, at, block, s, false);
  VEC_EACH (position, s->owned)
    write_line (block, "yyself->%s = 1 + (int) %s;", owns_field (l, *position),
                reduction_symbol_kind (at, *position));
  close_block (l, at, block, s, node);
  VEC_EACH (position, s->owned)
    reduction_take (at, *position);
}

/* Enter in the node of a value what the parser has computed for it, but for
   the attributes of parsed children, which those have by now.  */
static void
give_results (const layout *l, reduction *at, const shape *s, const char *node)
{
  const rule *r = rule_at (at);
  writer *block = open_block (at);
  for (int i = 0; i < r->statements.count; i++)
    {
      if (placement_at (at)->runs[i] == MOMENT_LATER)
        continue;
      VEC_EACH (target, r->statements.at[i].targets)
        {
          const occurrence *o = &r->occurrences.at[*target];
          if (o->member <= 0 || o->member > r->length)
            write_copy (block, occurrence_type (l->g, o),
                        slot_lvalue (l, s, s->slot_of[*target]),
                        reduction_read (at, *target));
        }
      write_line (block, "yyself->yymarks[%d] = YYDONE;", s->task_of[i]);
    }
  close_block (l, at, block, s, node);
}

/* Copy to the stack side what it wants of the occurrences now known.  */
static void
take_occurrences (const layout *l, reduction *at, const shape *s,
                  const char *node)
{
  const rule *r = rule_at (at);
  writer *block = open_block (at);
  for (int o = 0; o < r->occurrences.count; o++)
    {
      int held = s->slot_of[o];
      if (!is_wanted (l, at, s, o))
        continue;
      if (s->moment == MOMENT_LATER || s->slots.at[held].definer == NONE
          || l->g->settings.evaluator == EVALUATOR_DEMAND)
        write_line (block, "YYAG_TRY (yyslot_demand (yyag, %s, %d));", node,
                    held);
      write_copy (block, occurrence_type (l->g, &r->occurrences.at[o]),
                  reduction_define (at, o), slot_lvalue (l, s, held));
    }
  close_block (l, at, block, s, node);
}

static void
run_moment (const layout *l, reduction *at, const shape *s)
{
  const char *node = "yyag->yyrecords.yymoment";
  write_line (at->w,
              "YYAG_TRY (yymoment_begin (yyag, &yyshape%s YYAG_ARGUMENTS));",
              s->name);
  fill_node (l, at, s, node);
  for (int place = 0; place < s->branches.count; place++)
    {
      int k = s->branches.at[place].member;
      if (is_present (l, at->rule, k, at->moment))
        write_line (at->w, "yymoment_borrow (yyag, %d, %s);", place,
                    child_node (l, at, k, at->moment == MOMENT_AFTER));
    }
  write_line (at->w, "YYAG_TRY (yymoment_run (yyag));");
  take_occurrences (l, at, s, node);
  write_line (at->w, "yymoment_end (yyag);");
}

/* The failure of a yykeep shows once its action is over.  */
static void
check_keeping (reduction *at)
{
  if (at->p->g->keeps_trees && is_lent (rule_at (at), NONE))
    write_line (at->w, "YYAG_TRY (yyag->yyrecords.yyfailure);");
}

void
linked_evaluate (void *self, reduction *at)
{
  const layout *l = self;
  if (at->p->where->is_first_class[rule_at (at)->members.at[0].symbol])
    return;
  give_inherited (l, at);
  const shape *s = find_shape (l, at->rule, at->moment);
  if (s)
    run_moment (l, at, s);
  drop_closed_children (l, at);
}

void
linked_record (void *self, reduction *at)
{
  const layout *l = self;
  const rule *r = rule_at (at);
  const shape *s = find_shape (l, at->rule, MOMENT_LATER);
  const char *node = "yyag->yyrecords.yynewest";
  bool is_value = at->p->where->is_first_class[r->members.at[0].symbol];
  give_inherited (l, at);
  check_keeping (at);
  write_line (at->w,
              "YYAG_TRY (yyrecord_begin (yyag, &yyshape%s YYAG_ARGUMENTS));",
              s->name);
  fill_node (l, at, s, node);
  for (int place = s->branches.count; place-- > 0;)
    {
      int k = s->branches.at[place].member;
      if (k <= r->length
          && (placement_at (at)->closes[k] > MOMENT_REDUCE || is_lent (r, k)))
        write_line (at->w, "yyrecord_adopt (yyag, %d, &%s);", place,
                    reduction_handle (at, k));
    }
  if (is_value)
    {
      give_results (l, at, s, node);
      take_occurrences (l, at, s, node);
    }
  write_line (at->w, "%s = yyrecord_end (yyag);", reduction_handle (at, 0));
}

void
linked_complete (void *self, reduction *at)
{
  const layout *l = self;
  const shape *s = find_shape (l, at->rule, MOMENT_LATER);
  check_keeping (at);
  if (s)
    {
      give_inherited (l, at);
      writer *block = open_block (at);
      give_occurrences (l, at, block, s, MOMENT_REDUCE);
      give_values (l, at, block, s, true);
      close_block (l, at, block, s, root_of (at, 0));
    }
  for (int k = 1; !s && k <= rule_at (at)->length; k++)
    if (is_lent (rule_at (at), k))
      drop_child (at, k);
}

static bool
keeps_a_tree (const reduction *at)
{
  VEC_EACH (a, rule_at (at)->actions)
    if (a->keeps_tree)
      return true;
  return false;
}

/* A yykeep copies the tree at once; other code may hold on to it.  */
const char *
linked_name_tree (void *self, const reduction *at, int member_index)
{
  const char *node
      = child_node (self, at, member_index, at->moment >= MOMENT_REDUCE);
  return keeps_a_tree (at) ? node : pinned (self, node);
}
