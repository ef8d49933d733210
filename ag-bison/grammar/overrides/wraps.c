/* An %override that needs the old value of what it changes is a *wrap*, as in
   "$$.a = f ($$.a);", "$$.a += 1;" and "widen (&$$.a);".  The old statements
   then stay, and it goes on from what they have made.  */

#include "grammar/overrides/parts.h"

#include "access/names.h"

/* Where N has got a value that owes nothing to the old one, by '=' or by a call
   such as "init (&$$.a);"; or null.  */
static const ctoken *
assignment_end (const overrider *o, const named_part *n)
{
  if (!(n->m->uses & USE_LEND))
    return n->m->uses & USE_LEFT_OF_EQUALS ? n->m->assignment_end : NULL;
  return suggests_initializing (enclosing_call (o, n)->where) ? n->m->token + 1
                                                              : NULL;
}

/* Whether N may read what C changes.  To read a chain by value is to read what
   came into the rule.  Over a tree, the other parts are old values too.  */
static bool
reads_target (const overrider *o, const named_part *n, const named_part *c)
{
  unsigned uses = n->m->uses;
  if (!uses || assignment_end (o, n) || contributes (o, n)
      || (is_chain (o, n) && !(uses & (USES_WRITING_ITSELF | USES_LENDING))))
    return false;
  return o->written->statements.at[c->statement].overrides_tree
             ? is_same_variable (n, c)
             : overlaps (n, c);
}

/* Whether an earlier statement of the same %override sees to all of C.  */
static bool
is_covered (const overrider *o, const named_part *c)
{
  const written_statement *all = o->written->statements.at;
  for (int i = 0; i < c->statement; i++)
    VEC_EACH (earlier, o->changes[i])
      if (all[i].is_override && all[i].view == all[c->statement].view
          && covers (earlier, c) && !contributes (o, earlier))
        return true;
  return false;
}

/* Whether T stands in an operand that may not be evaluated, as in
   "c && ($$.a = 0)".  */
static bool
may_be_skipped (const ctoken *first, const ctoken *t)
{
  for (int depth = 0; t > first && (depth || !ctoken_is_one_of (t - 1, ";{}"));)
    {
      t--;
      if (t->mark == ')')
        depth++;
      else if (depth)
        depth -= t->mark == '(';
      else if (span_is_one_of (t->where, "&& || ?"))
        return true;
    }
  return false;
}

/* Whether some path through the statement of C reads the old value, or leaves
   it as it is.  A loop over elements is taken to assign them all.  */
static bool
has_path_with_old_value (const overrider *o, const named_part *c)
{
  arena *memory = o->r->memory;
  const accesses *found = o->written->statements.at[c->statement].found;
  access_vec all = { 0 };
  VEC_EACH (n, o->names[c->statement])
    {
      const ctoken *end = covers (n, c) ? assignment_end (o, n) : NULL;
      /* An assignment that may be skipped needs the old value, as a read does.
       */
      if (reads_target (o, n, c)
          || (end && may_be_skipped (found->code.tokens.at, n->m->token)))
        VEC_PUSH (memory, all, (variable_access){ n->m->token, false });
      else if (end)
        VEC_PUSH (memory, all, (variable_access){ end, true });
    }
  flow paths = follow_variable (parse_code (memory, &found->code.tokens), &all);
  /* Outside a loop, a store at an index leaves the other elements.  */
  bool has_gap = has_any_index (c) ? !paths.gap || paths.gap->kind != C_LOOP
                                   : paths.gap != NULL;
  return has_gap || paths.may_read_unassigned || paths.may_jump_over;
}

/* By statement up to that of C: whether it is that one, or makes a local for it
   in the same writing.  Over a tree, all of the %override counts.  */
static const bool *
find_feeders (const overrider *o, const named_part *c)
{
  const written_statement *all = o->written->statements.at;
  int last = c->statement;
  bool *feeds = NEW_ARRAY (o->r->memory, bool, last + 1);
  feeds[last] = true;
  for (int i = last - 1; i >= 0; i--)
    if (all[i].view == all[last].view && all[i].walk == NONE)
      {
        feeds[i] = all[last].overrides_tree && all[i].is_override;
        for (int later = i + 1; later <= last && !feeds[i]; later++)
          feeds[i] = feeds[later] && makes_local_for (o, i, later);
      }
  return feeds;
}

static bool
needs_old_value (const overrider *o, const named_part *c, const bool *feeds)
{
  for (int i = 0; i < c->statement; i++)
    VEC_EACH (n, o->names[i])
      if (feeds[i] && reads_target (o, n, c))
        return true;
  return has_path_with_old_value (o, c);
}

/* Whether the statement of N changes a variable called NAME.  */
static bool
is_stepped (const overrider *o, const named_part *n, span name)
{
  const accesses *found = o->written->statements.at[n->statement].found;
  const ctoken *start = found->code.tokens.at;
  for (const ctoken *t = start + 1; t < &VEC_LAST (found->code.tokens); t++)
    {
      if (t->kind != C_WORD || !span_equal (t->where, name)
          || span_is_one_of (t[-1].where, ". ->"))
        continue;
      bool is_lent = t[-1].mark == '&' && t - 1 > start
                     && ctoken_is_one_of (t - 2, "(,");
      if (is_lent || t[1].mark == '=' || ctoken_is_update (t + 1)
          || span_is_one_of (t[-1].where, "++ --"))
        return true;
    }
  return false;
}

/* Whether the arguments of N are those that its equation was given.  */
static bool
has_own_arguments (const overrider *o, const named_part *n)
{
  span statement = o->written->statements.at[n->statement].parsed.where;
  const ctoken *open = ctoken_find (n->m->token, "(");
  VEC_EACH (b, o->written->bindings)
    if (open->mark == '(' && span_holds (statement, b->statement))
      {
        const ctoken *t = open, *name = ctoken_find (b->target, "(");
        while (t->mark != ')' && span_equal (t->where, name->where)
               && !is_stepped (o, n, t->where))
          {
            t++;
            name++;
          }
        return t->mark == ')' && name->mark == ')';
      }
  return false;
}

/* An equation with parameters that reads itself is a recursion, and with its
   own arguments an endless one.  */
static void
refuse_wrap_with_parameters (const overrider *o, const named_part *c)
{
  if (o->r->g->families.at[c->named.family].is_fixpoint)
    return;
  VEC_EACH (n, o->names[c->statement])
    if (is_same_variable (n, c) && !(n->m->uses & USE_LEFT_OF_EQUALS)
        && has_own_arguments (o, n) && !o->written->is_damaged)
      {
        say_error (o->r->log, n->m->site,
                   "an attribute with parameters cannot be wrapped");
        say_note (o->r->log, n->m->site,
                  "this calls the new equation; repeat the old one here");
        o->written->is_damaged = true;
      }
}

static void
mark_statement (const overrider *o, int index)
{
  written_statement *all = o->written->statements.at;
  VEC_EACH (c, o->changes[index])
    {
      if (c->is_indirect || is_wrapped (o, c) || contributes (o, c)
          || is_covered (o, c))
        continue;
      if (o->r->g->families.at[c->named.family].formals.count)
        {
          refuse_wrap_with_parameters (o, c);
          continue;
        }
      const bool *feeds = find_feeders (o, c);
      if (!needs_old_value (o, c, feeds))
        continue;
      for (int i = 0; i < o->written->statements.count; i++)
        if (all[i].view == all[index].view
            && (all[i].is_override || (i < index && feeds[i])))
          VEC_PUSH (o->r->memory, all[i].wrapped, c->named);
    }
}

/* A call such as "emit (&$$.a, x);" is taken to help make the value that a wrap
   builds on, whatever its name.  */
static void
add_fills (const overrider *o, int index)
{
  VEC_EACH (n, o->names[index])
    if (o->written->statements.at[index].walk == NONE && is_own_attribute (o, n)
        && may_be_filled (o, n) && !changes_part (o, index, n)
        && find_wrap (o, n))
      {
        named_part change = *n;
        change.is_guess = true;
        VEC_PUSH (o->r->memory, o->changes[index], change);
      }
}

void
mark_wraps (const overrider *o)
{
  for (int i = 0; i < o->written->statements.count; i++)
    if (o->written->statements.at[i].is_override)
      mark_statement (o, i);
  for (int i = 0; i < o->written->statements.count; i++)
    add_fills (o, i);
}
