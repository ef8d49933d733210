/* %expose.  An action that may see the variable starts by assigning it, which
   makes the attribute one that the action reads.  What the scanner sees is
   planned in schedule/lookup/exposure.h.  */

#include <string.h>

#include "access/helpers.h"
#include "grammar/resolver.h"
#include "support/spelling.h"

static void
report_unknown (resolver *r, span name)
{
  suggestion near = { .written = name };
  VEC_EACH (f, r->g->families)
    if (!f->is_walk)
      suggestion_consider (&near, f->name);
  if (is_doubted (r, span_string (r->memory, name), DOUBT_DECLARATION)
      || r->has_unread_family)
    return;
  say_error (r->log, name, "no attribute is called %s",
             span_quote (r->memory, name));
  say_suggestion (r->log, &near);
}

static void
refuse_family (resolver *r, span name, const family *f, const char *problem)
{
  say_error (r->log, name, "%s cannot be exposed: %s",
             span_quote (r->memory, name), problem);
  say_note (r->log, f->where, "it is declared here");
}

/* The family of that NAME which gives the declared value; NONE after an
   error.  */
static int
check_families (resolver *r, span name)
{
  const family *first = NULL;
  const family *valued = NULL;
  int errors = diagnostics_errors (r->log);
  VEC_EACH (f, r->g->families)
    {
      if (f->is_walk || !span_is (name, f->name))
        continue;
      first = first ? first : f;
      if (f->exposure)
        refuse_family (r, name, f, "it is exposed already");
      else if (f->kind != FAMILY_INHERITED && f->kind != FAMILY_CHAIN)
        refuse_family (r, name, f, "only %inh and %chain can be");
      else if (!types_equal (&f->type, &first->type))
        refuse_family (r, name, f, "it has two types");
      else if (f->has_const_member)
        refuse_family (r, name, f, "C cannot assign its type");
      else if (family_has_declared_value (f) && valued
               && !span_equal (f->unit.where, valued->unit.where))
        refuse_family (r, name, f, "it has two declared values");
      else if (family_has_declared_value (f))
        valued = f;
      if (diagnostics_errors (r->log) > errors)
        return NONE;
    }
  if (!first)
    report_unknown (r, name);
  else if (!valued)
    {
      say_error (r->log, name, "%s cannot be exposed without a declared value",
                 span_quote (r->memory, name));
      suggest_declared_value (r, first);
    }
  return valued ? (int)(valued - r->g->families.at) : NONE;
}

/* The tokens between BRACES, on one line; null after an error.  */
static const char *
read_lvalue (resolver *r, const token *braces)
{
  block_statement parsed
      = read_braced_expression (r->memory, r->log, braces->where);
  if (parsed.first == parsed.end)
    return NULL;
  for (const ctoken *t = parsed.first; t < parsed.end; t++)
    if (t->kind == C_REFERENCE || (t == parsed.first && t->kind == C_NUMBER)
        || t->mark == '=' || ctoken_is_update (t))
      {
        say_error (r->log, t->where,
                   "expected a variable, or a field such as state->depth");
        return NULL;
      }
  const char *lvalue = ctoken_join (r->memory, parsed.first, parsed.end);
  VEC_EACH (other, r->g->exposures)
    if (!strcmp (other->lvalue, lvalue))
      {
        say_error (r->log, parsed.where, "'%s' cannot hold two attributes",
                   lvalue);
        say_note (r->log, other->where, "it holds this one already");
        return NULL;
      }
  return lvalue;
}

/* Mark the families of the exposure that was added last.  If one is inferred,
   choose the family for the symbols that inference leaves out.  */
static void
mark_families (resolver *r, exposure *e)
{
  grammar *g = r->g;
  int name = r->family_names.at[e->family];
  bool has_chain = false;
  for (int f = 0; f < g->families.count; f++)
    if (r->family_names.at[f] == name)
      {
        g->families.at[f].exposure = g->exposures.count;
        g->families.at[f].unit = g->families.at[e->family].unit;
        has_chain |= g->families.at[f].kind == FAMILY_CHAIN;
        if (int_vec_find (&r->inferred, f) != NONE)
          e->elsewhere = f;
      }
  if (e->elsewhere == NONE || !has_chain)
    return;
  family reader = g->families.at[e->elsewhere];
  reader.kind = FAMILY_INHERITED;
  reader.follows_chain = true;
  e->elsewhere = add_family (r, reader);
}

static void
declare_exposure (resolver *r, const declaration *d)
{
  const token *name = d->directive + 1;
  if (name == d->end || !token_is_c_name (name))
    expect_argument (r, d, name, "an attribute's name");
  else if (name + 1 == d->end || name[1].kind != TOKEN_CODE)
    expect_argument (r, d, name + 1, "a variable in braces, such as { depth }");
  else if (name + 2 < d->end)
    expect_argument (r, d, name + 2, "the end of the declaration");
  else
    {
      exposure added
          = { name->where, read_lvalue (r, name + 1), token_inside (name + 1),
              check_families (r, name->where), NONE };
      if (!added.lvalue || added.family == NONE)
        return;
      VEC_PUSH (r->memory, r->g->exposures, added);
      mark_families (r, &VEC_LAST (r->g->exposures));
    }
}

void
declare_exposures (resolver *r)
{
  VEC_EACH (d, r->whole.declarations)
    if (declaration_is (d, "%expose") && may_go_on (r))
      declare_exposure (r, d);
}

/* The scanner may run below any symbol.  A start symbol always gets the
   attribute, as its accept rule is where the declared value is computed.  */
void
spread_exposures (resolver *r)
{
  const grammar *g = r->g;
  VEC_EACH (e, g->exposures)
    for (int s = 1; s < g->symbols.count && may_go_on (r); s++)
      if (g->symbols.at[s].kind != SYMBOL_NONTERMINAL
          || find_family (r, s, r->family_names.at[e->family]) != NONE)
        continue;
      else if (e->elsewhere != NONE)
        give_family (r, s, e->elsewhere);
      else if (is_start_symbol (g, s))
        give_family (r, s, e->family);
}

/* Actions.  */

static bool
may_see_variables (const accesses *found)
{
  VEC_EACH (m, found->mentions)
    if (m->uses && (m->token->kind == C_WORD || m->uses & USE_DEREFERENCE))
      return true;
  return found->calls_unseen;
}

/* Put "LVALUE = VALUE" first in A.  */
static void
assign_first (resolver *r, action *a, const char *lvalue, int value)
{
  code *body = &a->body;
  piece opening = body->pieces.at[0];
  piece rest = opening;
  /* A predicate is an expression, without its braces.  */
  int start = body->where.start + !a->is_predicate;
  span at = { body->where.file, start, start };
  code changed = *body;
  changed.pieces = (__typeof__ (changed.pieces)){ 0 };
  if (!a->is_predicate)
    {
      opening.where.end = rest.where.start = start;
      VEC_PUSH (r->memory, changed.pieces, opening);
    }
  const char *target = arena_printf (r->memory, " %s = ", lvalue);
  VEC_PUSH (r->memory, changed.pieces,
            (piece){ PIECE_TEXT, at, .replacement = target });
  VEC_PUSH (r->memory, changed.pieces,
            (piece){ PIECE_OCCURRENCE, at, .index = value });
  VEC_PUSH (
      r->memory, changed.pieces,
      (piece){ PIECE_TEXT, at, .replacement = a->is_predicate ? "," : ";" });
  VEC_PUSH (r->memory, changed.pieces, rest);
  for (int i = 1; i < body->pieces.count; i++)
    VEC_PUSH (r->memory, changed.pieces, body->pieces.at[i]);
  *body = changed;
  int_vec_add (r->memory, &a->reads, value);
}

/* Warnings.  */

typedef struct
{
  resolver *r;
  const exposure *e;
  const helpers *around;
} inspector;

/* An action may change the variable for the sake of its own calls.  */
static void
warn_of_write (const inspector *in, const accesses *found, const sighting *seen)
{
  for (const ctoken *t = ctoken_find (seen->end, ";");
       t < &VEC_LAST (found->code.tokens); t++)
    if (t->kind == C_WORD
        && (t[1].mark == '('
            || span_equal (t->where, in->around->path->last->where)))
      return;
  if (!may_warn (in->r))
    return;
  say_warning (in->r->log, WARNING_OTHER, seen->where,
               "'%s' is exposed, so this change ends with the action",
               in->e->lvalue);
  say_note (in->r->log, in->e->where, "write an equation for this attribute");
}

static void
warn_of_unlisted (const inspector *in, span read, const rule *reader)
{
  resolver *r = in->r;
  const family *f = &r->g->families.at[in->e->family];
  const char *left = member_symbol (r->g, reader, 0)->name;
  say_warning (r->log, WARNING_OTHER, read,
               "this reads '%s', but %s has no attribute '%s' for it to hold",
               in->e->lvalue, left, f->name);
  say_note (r->log, f->where, "add %s to this declaration", left);
}

/* FOUND is what a block or an action of READER does.  */
static void
inspect_code (const inspector *in, const rule *reader, const accesses *found,
              bool is_block)
{
  resolver *r = in->r;
  span read = { 0 };
  sighting_vec all = find_sightings (r->memory, in->around->path, found, false);
  VEC_EACH (seen, all)
    if (seen->kind == SIGHTING_WRITE && seen->is_spelt_out && !is_block)
      warn_of_write (in, found, seen);
    else if (seen->is_spelt_out && !read.file)
      read = seen->where;
  VEC_EACH (t, found->code.tokens)
    {
      const helper *callee = helper_named (in->around, found, t);
      if (callee && callee->reads && !read.file)
        read = token_site (found, t);
    }
  bool is_listed = exposed_attribute (r->g, reader, 0,
                                      (int)(in->e - r->g->exposures.at), true)
                   != NONE;
  if (!read.file || (!is_block && is_listed) || !may_warn (r))
    return;
  if (!is_block)
    {
      warn_of_unlisted (in, read, reader);
      return;
    }
  say_warning (r->log, WARNING_OTHER, read,
               "this reads '%s', which holds the attribute only for actions "
               "and the scanner",
               in->e->lvalue);
  say_note (r->log, read, "read $$.%s, or move this to an ordinary action",
            r->g->families.at[in->e->family].name);
}

static void
inspect_rules (resolver *r, const exposure *e)
{
  variable_path path = read_variable_path (r->memory, e->lvalue_where);
  if (!path.root)
    return;
  find_path_owner (&path, r->context,
                   parameter_declaration (&r->g->settings, path.root->where));
  inspector in = { r, e,
                   find_helpers (r->memory, r->tree, r->context, &path,
                                 r->g->settings.prefix) };
  for (int i = 0; i < r->g->rules.count; i++)
    {
      const written_rule *written = &r->written.at[i];
      if (!r->g->rules.at[i].is_useful)
        continue;
      VEC_EACH (s, written->statements)
        if (find_local (r, (site){ i, s->view, NONE }, path.root->where)
            == NONE)
          inspect_code (&in, &r->g->rules.at[i], s->found, true);
      VEC_EACH (found, written->actions)
        inspect_code (&in, &r->g->rules.at[i], *found, false);
    }
}

void
expose_to_actions (resolver *r)
{
  grammar *g = r->g;
  for (int e = 0; e < g->exposures.count && !diagnostics_errors (r->log); e++)
    {
      inspect_rules (r, &g->exposures.at[e]);
      for (int i = 0; i < g->rules.count; i++)
        for (int k = 0; k < g->rules.at[i].actions.count; k++)
          {
            rule *in = &g->rules.at[i];
            action *a = &in->actions.at[k];
            int value = exposed_occurrence (g, in, a->position - 1, e);
            if (in->is_useful && value != NONE
                && may_see_variables (r->written.at[i].actions.at[k]))
              assign_first (r, a, g->exposures.at[e].lvalue, value);
          }
    }
}
