/* How sure it is that each statement changes each variable, and the errors of
   those that must not.  */

#include <string.h>

#include "grammar/blocks/draft.h"
#include "grammar/makers.h"
#include "support/text.h"

typedef struct
{
  draft *d;
  passage *p;
  int index;
  touch *t;
  variable *v;
} change;

/* The first place where it is written with one of USES.  */
static span
place_of (const change *c, unsigned uses)
{
  VEC_EACH (number, c->t->use_list)
    {
      const mention *m = c->p->uses.at[*number].m;
      if (m && m->uses & uses)
        return m->site;
    }
  return c->t->where;
}

/* The refused assignment may be the equation that would now seem missing.  */
static certainty
refused (const change *c)
{
  c->d->written->is_damaged = true;
  return WRITE_NONE;
}

/* What the code is, if it may assign no attribute.  */
static const char *
read_only_code (const change *c)
{
  if (!c->p->written)
    return "an ordinary action";
  if (is_in_named_walk (c->d, c->p))
    return "a walk";
  if (c->p->written->graft != NONE)
    return c->p->written->graft == c->d->in->forward ? "a forward" : "a graft";
  return c->p->written->parsed.local && c->v->kind != VARIABLE_LOCAL
             ? "an initializer"
             : NULL;
}

static certainty
refuse_in_read_only (const change *c)
{
  span where = place_of (c, USES_CHANGING);
  say_error (c->d->r->log, where, "%s cannot %s %s", read_only_code (c),
             c->t->uses & USE_LEFT_OF_EQUALS ? "assign" : "change",
             c->v->label);
  if (c->v->kind == VARIABLE_LOCAL || c->t->uses & USE_LEFT_OF_EQUALS)
    say_note (c->d->r->log, where, "write %s as a statement of %%attr { ... }",
              c->v->kind == VARIABLE_LOCAL ? "this" : "the equation");
  else
    say_note (c->d->r->log, where,
              "attributes get their values from equations, in %%attr { ... }; "
              "for a running value, declare a %%chain");
  return refused (c);
}

/* How the text of C calls that member, as "$2"; a graft goes by its name.  */
static const char *
member_spelling (const change *c, int member_index)
{
  resolver *r = c->d->r;
  const view *v = &c->d->written->views.at[c->p->written->view];
  for (int i = 0; i < v->positions.count; i++)
    if (v->positions.at[i].member == member_index)
      return i ? arena_printf (r->memory, "$%d", i) : "$$";
  return arena_printf (r->memory, "$%s",
                       graft_name (r->g, c->d->in, member_index));
}

/* To add to a chain, start from the value that the default would pass on.  */
static void
suggest_chain_equation (const change *c, span where)
{
  resolver *r = c->d->r;
  const rule *in = c->d->in;
  const family *f = variable_family (c->d, c->v);
  int k = in->occurrences.at[c->v->name.index].member;
  int_vec sources = default_sources (
      r, c->d->number,
      find_occurrence (r->g, in, k, (int)(f - r->g->families.at), k != 0));
  int from = sources.count ? in->occurrences.at[sources.at[0]].member : NONE;
  if (from == NONE)
    say_note (r->log, where, "the chain starts here; give it a value with '='");
  else if (from && from == in->forward)
    say_note (r->log, where,
              "to build on the tree's value, write %%override { $$.%s = $$.%s "
              "+ 1; } after the %%forward",
              f->name, f->name);
  else
    say_note (r->log, where,
              "a chain has a value in and a value out; write both, as in "
              "'%s.%s = %s.%s + 1;'",
              member_spelling (c, k), f->name, member_spelling (c, from),
              f->name);
}

static certainty
refuse_update (const change *c)
{
  diagnostics *log = c->d->r->log;
  span where = place_of (c, USES_CHANGING);
  const char *name = c->v->label;
  if (c->v->kind == VARIABLE_GIVEN)
    say_error (log, where, "%s cannot be changed", name);
  else
    say_error (log, where, "%s is changed before it has a value", name);
  if (c->v->kind == VARIABLE_LOCAL)
    say_note (log, c->v->type.where, "move this declaration before it");
  else if (variable_family (c->d, c->v)->kind == FAMILY_COLLECTION)
    say_note (log, where,
              "a contribution is a whole statement, '$$.%s += value;'",
              variable_family (c->d, c->v)->name);
  else if (c->v->kind == VARIABLE_OWN && c->d->in->forward
           && !family_is_chain (variable_family (c->d, c->v))
           && !c->d->in->occurrences.at[c->v->name.index].member)
    say_note (log, where,
              "to build on the tree's value, write this in an %%override after "
              "the %%forward");
  else if (!family_is_chain (variable_family (c->d, c->v)))
    say_note (log, where,
              c->v->kind == VARIABLE_OWN
                  ? "give it a first value with '='; for a running value, "
                    "declare a %%chain"
                  : "change a copy of it in a local; for a running value, "
                    "declare a %%chain");
  else
    suggest_chain_equation (c, where);
  return refused (c);
}

static certainty
refuse_direction (const change *c)
{
  const grammar *g = c->d->r->g;
  const family *f = variable_family (c->d, c->v);
  int k = c->d->in->occurrences.at[c->v->name.index].member;
  say_error (c->d->r->log, place_of (c, USE_LEFT_OF_EQUALS),
             "this rule cannot define %s: '%s' is %s", c->v->label, f->name,
             k ? "synthesized" : "inherited");
  say_note (c->d->r->log, f->where, "it is defined by the rules %s %s",
            k ? "for" : "that use", member_symbol (g, c->d->in, k)->name);
  return refused (c);
}

/* Whether an operator changes it or a member.  An element does not count, as
   what looks like an array may be a pointer.  */
static bool
is_assigned (const change *c)
{
  VEC_EACH (number, c->t->use_list)
    {
      const mention *m = c->p->uses.at[*number].m;
      if (m && m->uses & (USE_ASSIGN | USE_UPDATE | USE_ASSIGN_PART)
          && !strchr (m->part, '['))
        return true;
    }
  return false;
}

bool
is_suspect_call (const draft *d, const passage *p, const touch *t)
{
  return !is_effect (d, p) || t->uses & USE_NAMED_NO_LOOK;
}

bool
is_told_to_change (const draft *d, const touch *t)
{
  return (t->uses & USES_OF_A_COMMAND) == USES_OF_A_COMMAND
         && may_be_class (d->r->g, &d->variables.at[t->variable].type);
}

/* An edit runs again what changes a value, which an effect must not do on a
   mere guess.  */
static bool
may_guess (const change *c)
{
  return !c->d->r->g->keeps_trees || !is_effect (c->d, c->p);
}

/* Where this finds no change, or its readers cannot wait for one, the object is
   const, so that the compiler refuses a member function that writes.  */
static certainty
change_by_method (const change *c)
{
  unsigned uses = c->t->uses;
  if (c->v->kind > VARIABLE_OWN)
    return WRITE_NONE;
  if (is_told_to_change (c->d, c->t))
    return WRITE_CERTAIN;
  if (!may_guess (c) && c->v->first_change != NONE)
    return WRITE_NONE;
  if (uses & USE_IN_BARE_CALL && uses & USE_NAMED_NO_LOOK
      && c->v->datatype->kind != DATA_NUMBER)
    return WRITE_LIKELY;
  return c->v->first_change == NONE ? WRITE_NONE : WRITE_POSSIBLE;
}

/* What a function or a macro from a header may do to it.  */
static certainty
change_by_call (const change *c)
{
  unsigned uses = c->t->uses;
  const variable *v = c->v;
  bool is_bare = uses & USE_IN_BARE_CALL;
  if (uses & (USE_LEND | USE_MAY_LEND) && uses & USE_SEEN_WRITTEN)
    return WRITE_LIKELY;
  if (uses & USE_LEND && v->kind <= VARIABLE_OWN)
    return is_bare || v->first_change != NONE || v->kind == VARIABLE_LOCAL
                   || !family_is_chain (variable_family (c->d, c->v))
               ? WRITE_LIKELY
               : WRITE_POSSIBLE;
  if (uses & USE_LEND)
    return is_bare ? WRITE_POSSIBLE : WRITE_NONE;
  if (uses & USE_METHOD && c->d->r->g->settings.has_classes
      && (may_be_class (c->d->r->g, &v->type) || !(uses & USE_MACRO)))
    return change_by_method (c);
  if (!may_guess (c) || (v->kind == VARIABLE_OWN && v->first_change == NONE))
    return WRITE_NONE;
  bool may_assign
      = uses & USE_MACRO
        || (uses & USE_UNDECLARED && v->kind <= VARIABLE_OWN && is_bare
            && v->datatype->kind != DATA_NUMBER && allows_store (v->datatype));
  if (may_assign && (is_bare || v->kind == VARIABLE_LOCAL))
    return WRITE_POSSIBLE;
  bool is_suspect
      = is_bare
        || (v->kind == VARIABLE_LOCAL && is_suspect_call (c->d, c->p, c->t));
  return is_suspect && uses & (USE_MAY_LEND | USE_METHOD)
                 && v->kind <= VARIABLE_OWN
             ? WRITE_POSSIBLE
             : WRITE_NONE;
}

static certainty
change_of_given (const change *c)
{
  if (!is_assigned (c))
    return c->t->uses & (USES_CHANGING | USE_MAY_FILL) ? WRITE_LIKELY
                                                       : change_by_call (c);
  if (c->v->kind == VARIABLE_GIVEN)
    return c->t->uses & USE_LEFT_OF_EQUALS ? refuse_direction (c)
                                           : refuse_update (c);
  say_error (c->d->r->log, place_of (c, USES_CHANGING),
             "%s cannot be changed in a block, only in an ordinary action",
             c->v->label);
  return WRITE_NONE;
}

static void
report_second_equation (const change *c)
{
  say_error (c->d->r->log, c->p->where, "%s has two equations", c->v->label);
  span previous = c->d->passages[c->v->assigned_by].where;
  if (family_is_chain (variable_family (c->d, c->v)))
    say_note (c->d->r->log, previous,
              "previous equation; to build on it, use an operator such as "
              "'+=', or an 'if'");
  else
    say_note (c->d->r->log, previous,
              "previous equation; to build on it, read it, as in "
              "'%s = f (%s);'",
              c->v->label, c->v->label);
}

/* As in "$$.a = f ($$.a);".  The name of a chain means another value there.  */
static bool
reads_previous_value (const change *c)
{
  VEC_EACH (number, c->t->use_list)
    {
      const mention *m = c->p->uses.at[*number].m;
      if (m && m->uses & USE_READ && !(m->uses & USE_LEFT_OF_EQUALS))
        return !family_is_chain (variable_family (c->d, c->v))
               && !variable_family (c->d, c->v)->formals.count;
    }
  return false;
}

static bool
was_assigned (const variable *v, const char *part)
{
  VEC_EACH (earlier, v->assigned_parts)
    if (!strcmp (*earlier, part) || !*part)
      return true;
  return false;
}

/* On a chain, "$$.n = $$.n + 1" throws away what earlier statements gave.  */
static void
check_lost_change (const change *c)
{
  const occurrence *own = &c->d->in->occurrences.at[c->v->name.index];
  const mention *assigned = NULL;
  VEC_EACH (u, c->p->uses)
    {
      if (!u->m || u->written.kind != PIECE_OCCURRENCE)
        continue;
      const occurrence *o = &c->d->in->occurrences.at[u->written.index];
      if (o == own && u->m->uses & USE_LEFT_OF_EQUALS)
        assigned = u->m;
      else if (o != own && assigned && o->attribute != NONE
               && u->m->token < assigned->assignment_end && !own->member
               && !o->member
               && attribute_family (c->d->r->g, o->attribute)
                      == variable_family (c->d, c->v)
               && !strcmp (u->m->part, assigned->part)
               && !strchr (u->m->part, '[')
               && was_assigned (c->v, assigned->part) && may_warn (c->d->r))
        {
          say_warning (
              c->d->r->log, WARNING_OTHER, u->m->site,
              "%s is the value that came into the rule, so this undoes "
              "an earlier statement",
              c->v->label);
          say_note (
              c->d->r->log, assigned->site,
              "to build on the value so far, use an operator such as '+='");
          return;
        }
    }
}

static void
note_assigned_parts (const change *c)
{
  VEC_EACH (number, c->t->use_list)
    {
      const mention *m = c->p->uses.at[*number].m;
      if (m && m->uses & USES_CHANGING && !was_assigned (c->v, m->part))
        VEC_PUSH (c->d->scratch, c->v->assigned_parts, m->part);
    }
}

/* Only its type tells the runtime that a value holds a tree.  */
static void
check_made_tree (const change *c)
{
  resolver *r = c->d->r;
  VEC_EACH (number, c->t->use_list)
    {
      const mention *m = c->p->uses.at[*number].m;
      if (!m || !(m->uses & USE_LEFT_OF_EQUALS)
          || type_is_tree (r->g, &c->v->type))
        continue;
      const ctoken *value = ctoken_find (m->token, "=;");
      if (value->mark != '='
          || !find_made_rule (c->d->scratch, r->g, value[1].where)
          || !may_warn (r))
        continue;
      say_warning (r->log, WARNING_OTHER, m->site,
                   "%s is not declared as 'yytree *', so it does not keep this "
                   "tree alive",
                   c->v->label);
      say_note (
          r->log, m->site,
          "give the tree an attribute of its own, with the type <yytree *>");
    }
}

bool
wraps_variable (const draft *d, const passage *p, const variable *v)
{
  return v->kind == VARIABLE_OWN
         && wraps_attribute (
             p->written,
             (named_attribute){ d->in->occurrences.at[v->name.index].member,
                                family_number (d, v) });
}

static certainty
assign_attribute (const change *c)
{
  touch *t = c->t;
  variable *v = c->v;
  bool is_first = v->first_change == NONE;
  if (!is_first && family_is_chain (variable_family (c->d, c->v)))
    check_lost_change (c);
  note_assigned_parts (c);
  check_made_tree (c);
  /* A class starts from its default, as for a member function.  */
  bool has_start = !is_first || wraps_variable (c->d, c->p, v)
                   || (variable_family (c->d, v)->kind != FAMILY_COLLECTION
                       && !v->is_assigned && may_be_class (c->d->r->g, &v->type)
                       && v->datatype->kind != DATA_NUMBER);
  if (!(t->uses & USE_ASSIGN))
    return !has_start && t->uses & USE_UPDATE ? refuse_update (c)
                                              : WRITE_CERTAIN;
  if (t->uses & USE_UPDATE && family_is_chain (variable_family (c->d, c->v))
      && c->p->found->calls_macro)
    return WRITE_CERTAIN;
  flow found = follow_assignments (c->d, c->p, t);
  bool is_definite = !found.gap && !found.early_read;
  if (is_first && wraps_variable (c->d, c->p, v))
    t->needs_start = true;
  else if (is_first && is_definite)
    t->needs_start = false;
  else if (is_first && !(t->uses & USES_WRITING_PART))
    {
      t->needs_start = false;
      check_paths (c->d, c->p, found, v->label);
    }
  else if (is_definite && v->assigned_by != NONE && !hides_condition (c->p, t)
           && !reads_previous_value (c)
           && !(wraps_variable (c->d, c->p, v)
                && c->d->passages[v->assigned_by].at.view != c->p->at.view))
    report_second_equation (c);
  if (v->assigned_by == NONE)
    v->assigned_by = c->index;
  return WRITE_CERTAIN;
}

static bool
is_moved (const change *c)
{
  VEC_EACH (number, c->t->use_list)
    if (c->p->uses.at[*number].m && c->p->uses.at[*number].m->is_moved)
      return true;
  return false;
}

static certainty
change_of_own (const change *c)
{
  if (c->v->kind == VARIABLE_LOCAL && c->v->first_change != NONE
      && is_moved (c))
    return WRITE_CERTAIN;
  /* It is followed like a pointer, but holds its value itself.  */
  if (c->v->first_change != NONE && strstr (c->v->type.before, "optional<")
      && !(c->t->uses & USES_CHANGING) && writes_through (c->t->uses, true))
    return WRITE_CERTAIN;
  if (!(c->t->uses & (USES_CHANGING | USE_MAY_FILL)))
    {
      /* Before its equation, the name means the finished value.  */
      bool is_defined = c->v->first_change != NONE
                        || wraps_variable (c->d, c->p, c->v)
                        || (c->v->kind == VARIABLE_OWN && !c->v->is_assigned);
      return is_defined ? change_by_call (c) : WRITE_NONE;
    }
  if (c->v->kind == VARIABLE_OWN)
    return assign_attribute (c);
  if (c->v->first_change != NONE)
    return WRITE_CERTAIN;
  return is_assigned (c) ? refuse_update (c) : WRITE_NONE;
}

/* A variable of the rule whose address the statements before END may have put
   in POINTER; or null.  */
static const variable *
find_pointee (const draft *d, int pointer, int end)
{
  bool *is_source = NEW_ARRAY (d->scratch, bool, d->variables.count);
  is_source[pointer] = true;
  for (int i = end; i--;)
    {
      bool makes_source = false;
      VEC_EACH (t, d->passages[i].touches)
        makes_source |= t->change && is_source[t->variable];
      if (makes_source)
        VEC_EACH (t, d->passages[i].touches)
          {
            const variable *v = &d->variables.at[t->variable];
            if (t->uses & USE_ADDRESS_STORED && v->kind <= VARIABLE_OWN)
              return v;
            is_source[t->variable] |= may_hold_pointer (v->datatype);
          }
    }
  return NULL;
}

/* The variable that C may change by way of its address; or null.  */
static const variable *
changed_by_address (const change *c)
{
  unsigned uses = c->t->uses;
  if (c->v->kind > VARIABLE_OWN)
    return NULL;
  if (uses & USE_LEND || (uses & USE_MAY_LEND && uses & USE_SEEN_WRITTEN))
    return c->v;
  return writes_through (uses, true)
             ? find_pointee (c->d, c->t->variable, c->index)
             : NULL;
}

/* It runs for each read, so it can help to make no other value.  */
static certainty
change_beside_target (const change *c)
{
  bool is_emptied = c->v->kind == VARIABLE_LOCAL && is_moved (c);
  const variable *changed = c->t->uses & USES_CHANGING || is_emptied
                                ? c->v
                                : changed_by_address (c);
  if (!changed)
    return WRITE_NONE;
  span where = is_emptied ? c->t->where : place_of (c, USES_CHANGING);
  say_error (c->d->r->log, where, "an equation with parameters cannot %s %s",
             is_emptied ? "move from" : "change", changed->label);
  say_note (c->d->r->log, where,
            "it runs for each read; declare its variables inside its braces");
  return refused (c);
}

static certainty
find_change (const change *c)
{
  if (c->t->change)
    return c->t->change;
  c->t->needs_start = true;
  if (is_beside_target (c->d, c->p, c->v))
    return change_beside_target (c);
  if (read_only_code (c) && c->v->kind != VARIABLE_ORDINARY && is_assigned (c))
    return refuse_in_read_only (c);
  if (!c->p->written || is_in_named_walk (c->d, c->p))
    {
      if (c->p->written && c->v->kind == VARIABLE_ORDINARY && is_assigned (c))
        change_of_given (c);
      return WRITE_NONE;
    }
  return c->v->kind >= VARIABLE_GIVEN ? change_of_given (c) : change_of_own (c);
}

static void
note_uses (draft *d)
{
  for (int i = 0; i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        variable *v = &d->variables.at[t->variable];
        /* A use before the declaration wants the finished value.  */
        bool is_early
            = v->kind == VARIABLE_LOCAL && !v->is_assigned && !t->change;
        if (is_early || is_in_named_walk (d, &d->passages[i]))
          v->last_use = d->passage_count;
        else if (i > v->last_use
                 && (i < d->statement_count || v->kind <= VARIABLE_OWN))
          v->last_use = i;
        v->is_assigned |= t->uses & USE_ASSIGN || t->change;
      }
}

/* Mark what default equations will read.  */
static void
note_copies (draft *d)
{
  for (int i = 0; i < d->occurrence_count; i++)
    {
      const occurrence *o = &d->in->occurrences.at[i];
      int own = d->variable_at[i];
      if (o->attribute == NONE || occurrence_is_walk (d->r->g, o)
          || d->r->g->attributes.at[o->attribute].is_inherited
                 != (o->member != 0)
          || (own != NONE && d->variables.at[own].is_assigned))
        continue;
      int_vec sources = default_sources (d->r, d->number, i);
      VEC_EACH (source, sources)
        if (d->variable_at[*source] != NONE)
          d->variables.at[d->variable_at[*source]].is_copied = true;
    }
}

void
find_changes (draft *d)
{
  note_uses (d);
  note_copies (d);
  for (int i = 0; i < d->passage_count && may_go_on (d->r); i++)
    {
      passage *p = &d->passages[i];
      if (p->written)
        check_words (d, p);
      if (p->written && p->written->parsed.tree)
        {
          check_jumps (d, p);
          d->written->is_damaged |= refuse_comparison (d, p);
        }
      VEC_EACH (t, p->touches)
        {
          variable *v = &d->variables.at[t->variable];
          t->change = find_change (&(change){ d, p, i, t, v });
          if (t->change && v->first_change == NONE)
            v->first_change = i;
          if (t->change)
            v->last_change = i;
          if (t->change >= WRITE_LIKELY)
            v->last_sure_change = i;
        }
    }
}
