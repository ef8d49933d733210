/* %override: finding the statements of earlier files that help to make an
   attribute which a later file defines anew, and dropping them.  */

#include "grammar/overrides/parts.h"

/* Whether a statement before that of N, and not a dropped one, makes it.  */
static bool
is_changed_before (const overrider *o, const named_part *n)
{
  for (int i = 0; i < n->statement; i++)
    if (!o->is_dropped[i] && changes_part (o, i, n))
      return true;
  return false;
}

/* Whether a call is taken to make what N names.  Once that has a value, the
   function's body or name must say so.  */
static bool
is_made_by_call (const overrider *o, const named_part *n)
{
  unsigned uses = n->m->uses;
  if (o->r->g->settings.has_classes
      && (uses & USES_OF_A_COMMAND) == USES_OF_A_COMMAND)
    return true;
  if (!(uses & USE_LEND) || uses & USE_SEEN_WRITTEN)
    return uses & USE_LEND;
  return is_command_argument (o, n)
         && (o->written->statements.at[n->statement].is_override
             || uses & USE_NAMED_CHANGE || !is_changed_before (o, n));
}

static void
find_changes (overrider *o, int index)
{
  VEC_EACH (n, o->names[index])
    {
      if (o->written->statements.at[index].walk != NONE
          || !is_own_attribute (o, n))
        continue;
      unsigned uses = n->m->uses;
      bool is_written = uses & (USES_CHANGING | USE_MAY_FILL);
      bool is_by_call = !is_written && is_made_by_call (o, n);
      named_part change = *n;
      change.is_indirect = !is_written && !is_by_call;
      change.is_guess = is_by_call && !(uses & USE_SEEN_WRITTEN);
      /* Behind a chain's name lies the value that the rule was given.  */
      if (!change.is_indirect || (uses & USE_STORE && !is_chain (o, n)))
        VEC_PUSH (o->r->memory, o->changes[index], change);
    }
}

static void
judge_statement (overrider *o, int index)
{
  resolver *r = o->r;
  const named_part *successor = NULL, *replaced = NULL;
  span kept = local_change (o, index);
  VEC_EACH (old, o->changes[index])
    {
      const named_part *c = find_successor (o, old);
      if (c && !covers (c, old) && !o->is_dropped[index])
        {
          say_error (r->log, c->m->site,
                     "this overrides only a part of what one equation gives");
          say_note (r->log, old->m->site,
                    "assign all of this, or use %%attr to change a part");
          o->written->is_damaged = o->is_dropped[index] = true;
        }
      if (c)
        {
          successor = c;
          replaced = old;
        }
      else
        kept = old->m->site;
    }
  if (successor && kept.file && !o->is_dropped[index])
    {
      say_error (r->log, successor->m->site,
                 "the equation for %s cannot be replaced on its own",
                 span_string (r->memory, successor->m->site));
      say_note (r->log, kept,
                "it also changes %s; override that too, or split the statement",
                span_string (r->memory, kept));
      o->written->is_damaged = true;
    }
  o->is_dropped[index] = successor;
  if (successor && !o->written->is_damaged
      && o->written->statements.at[index].parsed.tree)
    {
      warn_of_lost_effect (o, index, successor);
      warn_of_false_wrap (o, replaced, successor);
    }
}

static bool
has_predecessor (const overrider *o, int rank, const named_part *c)
{
  for (int i = 0; i < o->written->statements.count; i++)
    VEC_EACH (old, o->changes[i])
      if (is_same_variable (old, c) && statement_rank (o, i) < rank)
        return true;
  return false;
}

/* Whether a %forward that was there before statement INDEX gives what C names,
   perhaps by way of other overrides.  For a chain, a forward beats an older
   equation.  */
static bool
replaces_value_of_tree (const overrider *o, int index, const named_part *c)
{
  const rule *in = &o->r->g->rules.at[o->number];
  const written_statement *all = o->written->statements.at;
  if (!in->forward || c->named.member || !all[index].is_override)
    return false;
  int forward_view = all[in->members.at[in->forward].graft].view;
  if (all[index].view <= forward_view)
    return overrides_after_forward (o->r, o->number, &all[index]);
  for (int i = 0; i < o->written->statements.count; i++)
    VEC_EACH (old, o->changes[i])
      if (is_same_variable (old, c) && overrides_after (o, index, i)
          && !all[i].is_override
          && !(is_chain (o, c) && all[i].view < forward_view))
        return false;
  return true;
}

static void
mark_overrides_of_tree (const overrider *o)
{
  for (int i = 0; i < o->written->statements.count; i++)
    {
      written_statement *s = &o->written->statements.at[i];
      s->overrides_tree = overrides_after_forward (o->r, o->number, s);
      VEC_EACH (c, o->changes[i])
        s->overrides_tree |= replaces_value_of_tree (o, i, c);
    }
}

/* What lies behind a pointer has no name, so no statement can be said to be
   the one for it.  */
static void
check_stores (const overrider *o, int index)
{
  resolver *r = o->r;
  VEC_EACH (c, o->changes[index])
    for (int i = 0; c->is_indirect && i < o->written->statements.count; i++)
      VEC_EACH (old, o->changes[i])
        {
          if (!old->is_indirect || o->is_dropped[i] || o->written->is_damaged
              || !overrides_after (o, index, i) || !overlaps (old, c)
              || wraps (o, c))
            continue;
          say_error (r->log, o->written->statements.at[index].parsed.where,
                     "%%override cannot replace what lies behind a pointer");
          say_note (r->log, o->written->statements.at[i].parsed.where,
                    "to store after this, use %%attr; to drop it, assign all "
                    "of %s",
                    span_string (r->memory, c->m->site));
          o->written->is_damaged = true;
        }
}

/* Return whether statement INDEX has a change at all.  */
static bool
check_predecessors (const overrider *o, int index)
{
  resolver *r = o->r;
  VEC_EACH (c, o->changes[index])
    if (!c->is_indirect && !has_predecessor (o, statement_rank (o, index), c)
        && !replaces_value_of_tree (o, index, c)
        && !(is_collection (o, c) && is_wrapped (o, c)) && may_go_on (r))
      {
        say_error (r->log, c->m->site,
                   "no earlier file has an equation for %s in %s",
                   span_string (r->memory, c->m->site),
                   rule_label (r->memory, r->g, &r->g->rules.at[o->number]));
        say_note (r->log, c->m->site,
                  "%%attr adds an equation, also in the place of a default");
        o->written->is_misread = true;
        break;
      }
  return o->changes[index].count;
}

static void
check_block (const overrider *o, const view *v, const part *p)
{
  resolver *r = o->r;
  const rule *in = &r->g->rules.at[o->number];
  if (!view_rank (r, v)
      && !(in->forward && v == o->written->views.at
           && span_original (in->members.at[in->forward].where).file
                  == p->where.file
           && in->members.at[in->forward].where.start < p->where.start))
    {
      say_error (r->log, p->where,
                 "%%override belongs in an aspect; the grammar has %%attr");
      return;
    }
  bool has_equation = false;
  for (int i = 0; i < o->written->statements.count; i++)
    if (span_holds (p->where, o->written->statements.at[i].parsed.where))
      has_equation |= check_predecessors (o, i);
  if (has_equation)
    return;
  say_error (r->log, p->where,
             "this %%override defines no attribute, so it replaces nothing");
  say_note (r->log, p->where, "effects and locals are added with %%attr");
}

static void
override_rule (resolver *r, int number)
{
  overrider o = start_overrider (r, number);
  written_rule *written = o.written;
  int count = written->statements.count;
  for (int i = 0; i < count; i++)
    find_changes (&o, i);
  mark_overrides_of_tree (&o);
  mark_wraps (&o);
  VEC_EACH (v, written->views)
    VEC_EACH (p, v->text->parts)
      if (p->is_override && !written->is_damaged && may_go_on (r))
        check_block (&o, v, p);
  for (int i = 0; i < count && may_go_on (r); i++)
    judge_statement (&o, i);
  for (int i = 0; i < count; i++)
    o.is_dropped[i] &= written->statements.at[i].parsed.tree != NULL;
  for (int i = 0; i < count; i++)
    if (!o.is_dropped[i])
      {
        check_stores (&o, i);
        warn_of_undoing (&o, i);
        warn_of_misread (&o, i);
      }
  keep_statements (&o);
}

static bool
has_override (const written_rule *written)
{
  VEC_EACH (v, written->views)
    VEC_EACH (p, v->text->parts)
      if (p->is_override)
        return true;
  return false;
}

void
apply_overrides (resolver *r)
{
  for (int i = 0; i < r->g->rules.count && may_go_on (r); i++)
    if (has_override (&r->written.at[i]) && !r->written.at[i].is_misread
        && !r->written.at[i].has_lost_graft)
      override_rule (r, i);
}
