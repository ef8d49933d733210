/* What a $ or @ reference means.  */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "grammar/targets.h"
#include "support/spelling.h"

const ctoken *
reference_selector (const ctoken *t)
{
  bool selects = t->kind == C_REFERENCE && *span_bytes (t->where) == '$'
                 && !t->tag.file && t[1].mark == '.' && t[2].kind == C_WORD;
  return selects ? t + 2 : NULL;
}

static void
report_ambiguous (resolver *r, site at, const ctoken *t)
{
  const rule *in = &r->g->rules.at[at.rule];
  const view *v = site_view (r, at);
  say_error (r->log, t->where, "ambiguous reference: %s",
             span_quote (r->memory, t->where));
  for (int k = 0; k < v->positions.count; k++)
    if (span_is (t->target, v->positions.at[k].name))
      say_note (r->log, v->positions.at[k].where, "it could mean %s",
                k ? arena_printf (r->memory, "$%d", k) : "$$");
  for (int k = in->length + 1; k < in->members.count; k++)
    if (span_is (t->target, graft_name (r->g, in, k)))
      say_note (r->log, in->members.at[k].where,
                "it could mean this graft, which a [name] would tell apart");
}

static void
report_invalid (resolver *r, site at, const ctoken *t)
{
  const rule *in = &r->g->rules.at[at.rule];
  const view *v = site_view (r, at);
  suggestion near = { .written = t->target };
  say_error (r->log, t->where, "invalid reference: %s",
             span_quote (r->memory, t->where));
  VEC_EACH (h, v->positions)
    if (span_is (t->target, member_symbol (r->g, in, h->member)->name))
      {
        say_note (r->log, h->where, "this symbol goes by the name '%s'",
                  h->name);
        return;
      }
    else
      suggestion_consider (&near, h->name);
  for (int k = in->length + 1; k < in->members.count; k++)
    if (k != in->forward)
      suggestion_consider (&near, graft_name (r->g, in, k));
  say_suggestion (r->log, &near);
  if (in->forward && span_is (t->target, "forward"))
    say_note (r->log, in->members.at[in->forward].where,
              "this has no name; what it gives and the rule does not define is "
              "read on $$");
  else if (!near.best)
    say_note (r->log, v->text->where, "this rule has %d position%s%s",
              v->positions.count - 1, v->positions.count == 2 ? "" : "s",
              isdigit ((unsigned char)*span_bytes (t->target))
                  ? "; blocks take none"
                  : ", and none of that name");
}

/* Whether the text shows that the value of S is no struct or union.  */
static bool
has_no_members (const resolver *r, const symbol *s)
{
  return lacks_value (r, s)
         || (s->value_type
             && (type_is_pointer (s->value_type)
                 || type_is_number (s->value_type)));
}

/* The first family with that NAME, on whatever symbol; or null.  */
static const family *
any_family (const resolver *r, span name)
{
  int wanted = find_name (r, name);
  int f = wanted == NONE ? NONE : int_vec_find (&r->family_names, wanted);
  return f == NONE ? NULL : &r->g->families.at[f];
}

static void
explain_selector (resolver *r, const symbol *s, span name,
                  const suggestion *near)
{
  const family *elsewhere = any_family (r, name);
  if (s->kind != SYMBOL_NONTERMINAL)
    say_note (r->log, name, "only nonterminals have attributes; %s",
              lacks_value (r, s) ? "give it a <tag> and read its ordinary value"
                                 : "read its ordinary value, without the dot");
  else if (elsewhere)
    say_note (r->log, elsewhere->where, "add %s to this declaration", s->name);
  else if (near->best)
    say_suggestion (r->log, near);
  else
    say_note (r->log, name,
              "declare it before the first %%%%: %%syn <TYPE> %s: %s",
              span_string (r->memory, name), s->name);
}

/* NAME is no attribute of the symbol.  Unless it may be a member of the
   symbol's value, say so and return true.  */
static bool
report_selector (resolver *r, int symbol_number, span name,
                 bool must_be_attribute)
{
  const symbol *s = &r->g->symbols.at[symbol_number];
  /* A header that we do not see may define YYSTYPE.  That is likely if a token
     is read like a struct, or a name is like no attribute's.  */
  bool is_int = !r->has_tags && !r->value_type && !r->names_yystype
                && (s->kind == SYMBOL_NONTERMINAL || !r->includes_header);
  bool is_wrong = must_be_attribute || has_no_members (r, s);
  if (!is_wrong && !is_int)
    return false;
  suggestion near = { .written = name };
  VEC_EACH (f, r->families_of.at[symbol_number])
    if (!r->g->families.at[*f].is_walk)
      suggestion_consider (&near, r->g->families.at[*f].name);
  if (!is_wrong && !near.best && !any_family (r, name))
    {
      r->names_yystype = true;
      return false;
    }
  /* Inference gives a name to every symbol on which it is spelt right.  */
  VEC_EACH (f, r->inferred)
    suggestion_consider (&near, r->g->families.at[*f].name);
  say_error (r->log, name, "%s has no attribute %s", s->name,
             span_quote (r->memory, name));
  explain_selector (r, s, name, &near);
  return true;
}

void
suggest_attribute (resolver *r, const rule *in, int member_index,
                   span reference, bool is_assigned)
{
  VEC_EACH (number, member_symbol (r->g, in, member_index)->attributes)
    {
      const attribute *a = &r->g->attributes.at[*number];
      const family *f = &r->g->families.at[a->family];
      if (!f->is_walk
          && a->is_inherited == (is_assigned == (member_index != 0)))
        {
          say_note (r->log, reference, "did you mean '%s.%s'?",
                    span_string (r->memory, reference), f->name);
          return;
        }
    }
}

/* Each of these returns whether the reference is right.  */

static bool
resolve_tree (resolver *r, const rule *in, int k, piece *p)
{
  p->kind = PIECE_TREE;
  p->index = k;
  r->g->uses_trees = true;
  if (k == 0)
    say_error (r->log, p->where,
               "a rule has the trees of its children, not its own; take this "
               "one in a rule above");
  else if (k > in->length)
    say_error (
        r->log, p->where,
        "to use the tree of a graft again, make it a local of type yytree *");
  else if (member_symbol (r->g, in, k)->kind != SYMBOL_NONTERMINAL)
    say_error (r->log, p->where, "%s has no tree: only nonterminals do",
               member_symbol (r->g, in, k)->name);
  else
    return true;
  return false;
}

static bool
resolve_below (resolver *r, site at, const ctoken *t)
{
  const rule *in = &r->g->rules.at[at.rule];
  const ctoken *selector = reference_selector (t);
  bool is_untyped = r->has_tags || r->g->settings.tags_are_types;
  const symbol *left = member_symbol (r->g, in, 0);
  bool means_left = selector
                    && (is_untyped || has_no_members (r, left)
                        || (!r->value_type && !r->names_yystype))
                    && find_family (r, in->members.at[0].symbol,
                                    find_name (r, selector->where))
                           != NONE;
  if (means_left)
    {
      say_error (r->log, t->where,
                 "%s lies outside the rule and has no attributes",
                 span_string (r->memory, t->where));
      say_note (r->log, t->where, "the left-hand side is $$");
    }
  else if (is_untyped && at.action == NONE)
    say_error (r->log, t->where, "%s has no declared type; write $<tag>%s",
               span_string (r->memory, t->where),
               span_string (r->memory, t->target));
  else
    return true;
  return false;
}

static bool
resolve_value (resolver *r, site at, bool is_assigned, const ctoken *t,
               referent found, piece *p)
{
  const rule *in = &r->g->rules.at[at.rule];
  bool is_own = found.is_result && is_midrule (r, at);
  int k = is_own ? at.action : found.member;
  const symbol *s = member_symbol (r->g, in, k);
  const ctoken *selector = reference_selector (t);
  bool in_block = at.action == NONE;
  p->tag = s->tag;
  if (selector && (!is_own || lacks_value (r, s))
      && report_selector (
          r, in->members.at[is_own ? 0 : k].symbol, selector->where,
          is_own || (in_block && is_assigned && s->kind == SYMBOL_NONTERMINAL)))
    return false;
  bool has_attributes = r->families_of.at[in->members.at[k].symbol].count;
  if (in_block && is_assigned)
    say_error (r->log, t->where,
               "a block assigns attributes; only an ordinary action assigns %s",
               span_string (r->memory, t->where));
  else if (lacks_value (r, s) && (in_block || has_attributes))
    say_error (r->log, t->where, "%s of %s has no declared type",
               span_string (r->memory, t->where), s->name);
  else
    return true;
  suggest_attribute (r, in, k, t->where, is_assigned);
  return false;
}

static bool
resolve_ordinary (resolver *r, site at, bool is_assigned, const ctoken *t,
                  referent found, piece *p)
{
  const rule *in = &r->g->rules.at[at.rule];
  const ctoken *selector = reference_selector (t);
  if (found.member > in->length)
    {
      if (selector)
        report_selector (r, in->members.at[found.member].symbol,
                         selector->where, true);
      else
        say_error (r->log, t->where,
                   "a graft takes no input, so it has attributes but no %s",
                   p->kind == PIECE_LOCATION ? "location" : "ordinary value");
      return false;
    }
  /* In an action, it is bison's to judge.  */
  if (found.is_hidden)
    p->kind = PIECE_TEXT;
  if (t->tag.file)
    p->tag = span_string (r->memory, t->tag);
  if (p->kind != PIECE_VALUE || p->tag)
    return true;
  if (found.member == NONE && !found.is_result)
    return resolve_below (r, at, t);
  return resolve_value (r, at, is_assigned, t, found, p);
}

static bool
resolve_attribute (resolver *r, const rule *in, referent found, int f, piece *p)
{
  int k = found.member;
  if (found.is_hidden && k
      && (f == NONE || r->g->families.at[f].kind != FAMILY_INHERITED))
    {
      say_error (r->log, p->where,
                 "of a symbol on its right, a mid-rule action can read only "
                 "inherited attributes");
      say_note (r->log, p->where, "an effect in %%attr { ... } can read any");
      return false;
    }
  if (f == NONE)
    return resolve_tree (r, in, k, p);
  p->kind = PIECE_OCCURRENCE;
  p->index = find_occurrence (r->g, in, k, f, k == 0);
  if (p->index == NONE)
    p->index = find_occurrence (r->g, in, k, f, k != 0);
  return true;
}

const ctoken *
resolve_reference (resolver *r, site at, bool is_assigned, const ctoken *t,
                   piece *p)
{
  const rule *in = &r->g->rules.at[at.rule];
  const ctoken *selector = reference_selector (t);
  bool is_location = *span_bytes (t->where) == '@';
  r->g->settings.locations |= is_location;
  referent found = find_referent (r, at, t);
  if (found.count != 1)
    {
      /* In an action, all but an attribute is bison's to judge.  */
      *p = (piece){ PIECE_TEXT, .where = t->where };
      if (at.action != NONE && !(selector && any_family (r, selector->where)))
        return t + 1;
      (found.count ? report_ambiguous : report_invalid) (r, at, t);
      return NULL;
    }
  *p = (piece){ is_location ? PIECE_LOCATION : PIECE_VALUE, t->where,
                .is_result = found.is_result,
                .position
                = found.member == NONE ? found.position : found.member };
  if (selector && found.member != NONE)
    {
      int f = find_family (r, in->members.at[found.member].symbol,
                           find_name (r, selector->where));
      if (f != NONE || span_is (selector->where, "yytree"))
        {
          p->where = span_join (t->where, selector->where);
          if (!found.member && f != NONE
              && names_value_of_tree (r, at, p->where, f))
            found.member = in->forward;
          return resolve_attribute (r, in, found, f, p) ? selector + 1 : NULL;
        }
    }
  return resolve_ordinary (r, at, is_assigned, t, found, p) ? t + 1 : NULL;
}
