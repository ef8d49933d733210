/* Warnings for what an %override may not be meant to do.  A statement that it
   drops may be an effect too, or one that it seems to build on.  One that stays
   may change the new value.  A read of its own may seem to give the old one. */

#include "grammar/overrides/parts.h"

#include "access/library.h"
#include "access/names.h"

/* Statements that are dropped.  */

static const ctoken *
function_body (const resolver *r, const ctoken *name)
{
  const function *f = context_function (r->context, name->where);
  return f ? f->body : NULL;
}

/* The bodies of the file's functions that are called from FIRST up to END, be
   it through others.  */
typedef VEC (const ctoken *) body_vec;

static void
add_callees (const resolver *r, const ctoken *first, const ctoken *end,
             body_vec *bodies)
{
  for (const ctoken *t = first; t < end; t++)
    {
      const ctoken *body
          = t->kind == C_WORD && t[1].mark == '(' ? function_body (r, t) : NULL;
      VEC_EACH (known, *bodies)
        body = *known == body ? NULL : body;
      if (body)
        VEC_PUSH (r->memory, *bodies, body);
    }
}

static body_vec
find_callees (const resolver *r, const ctoken *first, const ctoken *end)
{
  body_vec bodies = { 0 };
  add_callees (r, first, end, &bodies);
  for (int i = 0; i < bodies.count; i++)
    add_callees (r, bodies.at[i], ctoken_skip_group (bodies.at[i]), &bodies);
  return bodies;
}

/* Whether the code from FIRST up to END is seen to print, report or end the
   parse.  */
static bool
shows_action (const resolver *r, const ctoken *first, const ctoken *end)
{
  for (const ctoken *t = first; t < end; t++)
    {
      if (span_is_one_of (t->where, "YYABORT YYACCEPT YYERROR YYNOMEM throw"))
        return true;
      if (t->kind != C_WORD || t[1].mark != '(')
        continue;
      const function *own = context_function (r->context, t->where);
      function f = describe_function (r->memory, t->where);
      f = own && !f.is_standard ? *own : f;
      if ((f.is_standard && !f.is_pure) || suggests_exit (t->where))
        return true;
    }
  return false;
}

static bool
calls_for_action (const resolver *r, const ctoken_vec *code)
{
  body_vec bodies = find_callees (r, code->at, &VEC_LAST (*code));
  VEC_EACH (body, bodies)
    if (shows_action (r, *body, ctoken_skip_group (*body)))
      return true;
  return shows_action (r, code->at, &VEC_LAST (*code));
}

/* Whether the function that CALL names is seen to write to a global.  */
static bool
changes_global (const resolver *r, const ctoken *call)
{
  body_vec bodies = find_callees (r, call, call + 1);
  VEC_EACH (body, bodies)
    {
      const accesses *found = find_untyped_accesses (r->context, *body,
                                                     ctoken_skip_group (*body));
      VEC_EACH (m, found->mentions)
        if (m->uses & (USES_CHANGING | USES_SEEN_WRITING)
            && context_global (r->context, m->token->where))
          return true;
    }
  return false;
}

/* Whether statement INDEX reads the family that it makes.  A call there, as in
   "$$.env = add ($1.env, x);", returns the changed value.  */
static bool
passes_value_on (const overrider *o, int index)
{
  VEC_EACH (c, o->changes[index])
    VEC_EACH (n, o->names[index])
      if (n->named.member != NONE && n->named.family == c->named.family
          && n->m->uses & USE_READ)
        return true;
  return false;
}

static bool
is_called_anew (const overrider *o, int index, span name)
{
  for (int i = 0; i < o->written->statements.count; i++)
    if (overrides_after (o, i, index))
      VEC_EACH (t, o->written->statements.at[i].found->code.tokens)
        if (span_equal (t->where, name))
          return true;
  return false;
}

/* A call in statement INDEX that is likely to have an effect, and that no
   %override makes in its place; or null.  */
static const ctoken *
find_lost_call (const overrider *o, int index)
{
  resolver *r = o->r;
  const accesses *found = o->written->statements.at[index].found;
  VEC_EACH (t, found->code.tokens)
    {
      if (t->kind != C_WORD || t[1].mark != '('
          || is_called_anew (o, index, t->where))
        continue;
      bool suggests_effect
          = suggests_check (t->where)
            || (!passes_value_on (o, index)
                && (suggests_change (t->where) || suggests_report (t->where)
                    || suggests_undoing (t->where)));
      if (function_body (r, t) ? changes_global (r, t)
                               : found->calls_unseen && suggests_effect)
        return t;
    }
  return NULL;
}

/* Why statement INDEX may do more than make attributes, or null.  A function
   whose result is used is taken to compute it, unless its body or its name
   says otherwise.  */
static const char *
explain_effect (const overrider *o, int index)
{
  const accesses *found = o->written->statements.at[index].found;
  const ctoken_vec *code = &found->code.tokens;
  VEC_EACH (c, o->changes[index])
    if (c->is_guess)
      return "to keep an effect, give it a statement of its own; if there is "
             "none, write the value with '='";
  VEC_EACH (m, found->mentions)
    {
      bool is_own = false;
      VEC_EACH (c, o->changes[index])
        is_own |= c->m->site.file == m->site.file
                  && span_holds (c->m->site, m->site);
      if (!is_own
          && m->uses
                 & (USES_CHANGING | USE_MAY_FILL | USES_SEEN_WRITING
                    | USES_FREEING))
        return arena_printf (
            o->r->memory,
            "it also changes %s; to keep that, give it a statement of its own",
            span_string (o->r->memory, m->site));
    }
  if (found->has_bare_call)
    return "to keep an effect, give it a statement of its own; a call whose "
           "result is unused counts as one";
  if (found->stores_elsewhere)
    return "it also writes through a pointer; to keep that, give it a "
           "statement of its own";
  if (calls_for_action (o->r, code))
    return "it is seen to print, end the parse or have another effect; to keep "
           "that, give it a statement of its own";
  if (uses_messages (o->r)
      && code_reports (o->r->context, code->at, &VEC_LAST (*code))
             == REPORTS_LIKELY)
    return "it calls a function that reports, or is taken to as it gets a "
           "location; to keep a message, give it a statement of its own";
  const ctoken *call = find_lost_call (o, index);
  return call ? arena_printf (o->r->memory,
                              "%s %s; to keep that, call it in a statement of "
                              "its own",
                              span_quote (o->r->memory, call->where),
                              function_body (o->r, call)
                                  ? "changes a variable"
                                  : "may have an effect, as its name suggests")
              : NULL;
}

void
warn_of_lost_effect (const overrider *o, int index, const named_part *by)
{
  resolver *r = o->r;
  const char *reason = explain_effect (o, index);
  if (!reason || !may_warn (r))
    return;
  span where = o->written->statements.at[index].parsed.where;
  const char *name = span_string (r->memory, by->m->site);
  say_warning (r->log, WARNING_OTHER, where,
               "%%override drops this statement, which may do more than "
               "define %s",
               name);
  say_note (r->log, by->m->site, "%s is overridden here", name);
  say_note (r->log, where, "%s", reason);
}

/* Whether the statement of C reads that chain from a forward's tree.  */
static bool
reads_chain_of_tree (const overrider *o, const named_part *c)
{
  bool is_read = false;
  VEC_EACH (n, o->names[c->statement])
    is_read |= is_same_variable (n, c) && n->m->uses & USE_READ
               && !writes_itself (n);
  return is_read && is_chain (o, c)
         && o->written->statements.at[c->statement].overrides_tree;
}

/* Whether the file of C changes that attribute only under an 'if' with no
   'else'.  */
static bool
is_only_sometimes (const overrider *o, const named_part *c)
{
  const written_statement *all = o->written->statements.at;
  for (int i = 0; i < o->written->statements.count; i++)
    if (all[i].view == all[c->statement].view && changes_part (o, i, c)
        && !(all[i].parsed.tree && all[i].parsed.tree->kind == C_IF
             && !all[i].parsed.tree->otherwise))
      return false;
  return true;
}

void
warn_of_false_wrap (const overrider *o, const named_part *old,
                    const named_part *by)
{
  resolver *r = o->r;
  bool contributes_over_equation
      = contributes (o, by) && old->m->uses & USE_LEFT_OF_EQUALS
        && !contributes (o, old) && !old->is_indirect;
  bool rereads_tree
      = reads_chain_of_tree (o, by)
        && o->written->statements.at[old->statement].overrides_tree;
  bool contributes_sometimes = contributes (o, by) && contributes (o, old)
                               && is_only_sometimes (o, by)
                               && !is_only_sometimes (o, old);
  if (contributes_sometimes && may_warn (r))
    {
      say_warning (r->log, WARNING_OTHER, by->m->site,
                   "this drops the earlier contribution, even where its test "
                   "fails");
      say_note (r->log, old->m->site, "to add to this one, use %%attr");
    }
  if (!(contributes_over_equation || rereads_tree) || !may_warn (r))
    return;
  const char *name = span_string (r->memory, by->m->site);
  say_warning (r->log, WARNING_OTHER, by->m->site,
               "this replaces the earlier equation for %s, and does not build "
               "on it",
               name);
  say_note (r->log, old->m->site, "that equation is here");
  say_note (r->log, by->m->site,
            contributes_over_equation
                ? "to add to its value, write %s = f (%s, ...);"
                : "to build on it, change the chain in place, as in %s += 1; "
                  "or f (&%s);",
            name, name);
}

/* Statements that stay.  */

static bool
warn_of_filling (const overrider *o, const named_part *n)
{
  resolver *r = o->r;
  const named_part *c = may_be_filled (o, n) ? find_successor (o, n) : NULL;
  if (!c || !may_warn (r))
    return false;
  say_warning (r->log, WARNING_OTHER, c->m->site,
               "a statement that stays may change %s after this",
               span_string (r->memory, c->m->site));
  say_note (r->log, n->m->site,
            "if this only reads, declare its parameter as a pointer to const "
            "in %%code");
  return true;
}

/* The change in an %override to whose value N leads, or null.  */
static const named_part *
find_new_pointer (const overrider *o, const named_part *n)
{
  VEC_EACH (from, n->sources)
    {
      const named_part *c = find_successor (o, *from);
      /* What is known to make the old value runs before a wrap.  */
      if (!c && *from == n && !changes_part (o, n->statement, n))
        c = find_wrap (o, n);
      if (c && !is_chain (o, c) && !o->is_dropped[(*from)->statement])
        return c;
    }
  return NULL;
}

/* Whether N goes to a function or a macro that may write to it, or behind it.
   An attribute that is a number needs no warning, as it is const there.  */
static bool
may_change_unseen (const overrider *o, const named_part *n)
{
  const mention *m = n->m;
  bool only_prints = !(m->uses & (USE_NAMED_NO_LOOK | USE_NAMED_CHANGE))
                     && suggests_report (enclosing_call (o, n)->where);
  return m->uses & (USE_HAND | USE_MAY_HAND | USE_MAY_LEND | USE_MACRO)
         && !only_prints && (m->type->kind != DATA_NUMBER || *m->part);
}

/* The statement of N was written for the old object, and gets the new.  */
static bool
warn_of_write_behind (const overrider *o, const named_part *n)
{
  resolver *r = o->r;
  bool is_seen = n->m->uses & USES_SEEN_WRITING;
  if (n->m->uses & USE_LEND || !(is_seen || may_change_unseen (o, n)))
    return false;
  const named_part *c = find_new_pointer (o, n);
  if (!c || !may_warn (r))
    return false;
  span where = o->written->statements.at[n->statement].parsed.where;
  const char *name = span_string (r->memory, c->m->site);
  say_warning (r->log, WARNING_OTHER, where,
               "this statement stays, and %s the new value of %s",
               is_seen ? "writes behind" : "may change", name);
  say_note (r->log, c->m->site, "%s is overridden here", name);
  say_note (r->log, where,
            "to tie it to the old value, finish the object in a local before "
            "it is assigned");
  if (!is_seen)
    say_note (r->log, n->m->site,
              "if this only reads, declare its parameter as a pointer to const "
              "in %%code, or define the macro there");
  return true;
}

void
warn_of_undoing (const overrider *o, int index)
{
  written_statement *s = &o->written->statements.at[index];
  VEC_EACH (n, o->names[index])
    if (s->walk == NONE && !o->written->is_damaged
        && !s->writes_behind_override)
      s->writes_behind_override
          = warn_of_filling (o, n) || warn_of_write_behind (o, n);
}

/* Reads in an override that look as if they gave the old value.  */

/* Whether an earlier file gives a value to what N names.  */
static bool
has_old_value (const overrider *o, const named_part *n)
{
  for (int i = 0; i < o->written->statements.count; i++)
    if (overrides_after (o, n->statement, i) && changes_part (o, i, n))
      return true;
  return false;
}

/* The first change that the %override of N makes to what N names, if that comes
   in a later statement; else null.  */
static const named_part *
find_later_change (const overrider *o, const named_part *n)
{
  const written_statement *all = o->written->statements.at;
  for (int i = 0; i < o->written->statements.count; i++)
    if (all[i].is_override && all[i].view == all[n->statement].view)
      VEC_EACH (c, o->changes[i])
        if (!c->is_indirect && !contributes (o, c) && overlaps (c, n))
          return i > n->statement ? c : NULL;
  return NULL;
}

/* In "bind (&$$.env, get ($$.env))", only the first is the old outgoing value.
 */
static void
warn_of_read_beside_address (const overrider *o, int index)
{
  resolver *r = o->r;
  bool has_tree = o->written->statements.at[index].overrides_tree;
  VEC_EACH (c, o->changes[index])
    VEC_EACH (n, o->names[index])
      if (is_chain (o, c) && c->m->uses & USE_LEND && is_wrapped (o, c)
          && is_same_variable (n, c) && n->m->uses & USE_READ
          && !(n->m->uses & (USES_WRITING_ITSELF | USES_LENDING))
          && (has_tree || has_old_value (o, n)) && may_warn (r))
        {
          const char *name = span_string (r->memory, n->m->site);
          say_warning (r->log, WARNING_OTHER, n->m->site,
                       "this reads the %s that came into the rule", name);
          say_note (r->log, c->m->site,
                    "while this is the one that goes out; let the function "
                    "read it through the pointer");
          return;
        }
}

void
warn_of_misread (const overrider *o, int index)
{
  resolver *r = o->r;
  const written_statement *s = &o->written->statements.at[index];
  if (!s->is_override || s->walk != NONE || o->written->is_damaged)
    return;
  warn_of_read_beside_address (o, index);
  VEC_EACH (n, o->names[index])
    {
      const named_part *c
          = is_own_attribute (o, n) && n->m->uses & USE_READ
                    && !r->g->families.at[n->named.family].formals.count
                ? find_later_change (o, n)
                : NULL;
      /* A wrap of a chain does not change what its name reads.  */
      if (!c || is_chain (o, n) != is_wrapped (o, c) || !has_old_value (o, n)
          || !may_warn (r))
        continue;
      const char *name = span_string (r->memory, n->m->site);
      if (is_chain (o, n))
        {
          say_warning (r->log, WARNING_OTHER, n->m->site,
                       "this reads %s without what the earlier equation has "
                       "added",
                       name);
          say_note (r->log, c->m->site, "while this builds on that equation");
          say_note (r->log, n->m->site,
                    "to take the next value, write %s++ in the equation that "
                    "needs it",
                    name);
        }
      else
        {
          say_warning (r->log, WARNING_OTHER, n->m->site,
                       "this reads the new value of %s, not the old one", name);
          say_note (r->log, c->m->site, "the new value is given here");
          say_note (r->log, n->m->site,
                    "for the old value, put braces around both statements; "
                    "for the new one, swap them");
        }
      return;
    }
}
