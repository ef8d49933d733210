/* Which definitions can do without braces around them.

   Ox runs an item in one piece, once all that it mentions is known.  ag-bison
   orders each statement by itself, and leaves one that defines nothing to the
   effects.  So braces go only where nobody could tell.  */

#include "convert/ox/spec.h"
#include "syntax/cstatement.h"
#include "syntax/declarators.h"

typedef struct
{
  const ox_spec *spec;
  const ox_rule *in;
  const ox_item *item;
  ox_occurrence_vec started; /* The targets that have a value so far.  */
  span_vec locals;
} splitter;

static bool
mentions (const ox_rule *in, ox_code code, ox_occurrence o)
{
  return ox_find_mention (in, code.first, code.end, o) < code.end;
}

static ox_code
code_of (const cstatement *s)
{
  return (ox_code){ s->first, s->end };
}

/* Whether a default equation could give TARGET its first value.  If none does,
   ag-bison starts it as zero.  */
static bool
has_default (const ox_rule *in, ox_occurrence target)
{
  for (int k = !target.member; k < (target.member ? 1 : in->members.count); k++)
    if (in->members.at[k].symbol->is_nonterminal
        && ox_attribute_find (in->members.at[k].symbol,
                              target.attribute->field->where))
      return true;
  return false;
}

/* Whether S is an if with an else, and each branch assigns TARGET first.  */
static bool
always_assigns (const ox_rule *in, const cstatement *s, ox_occurrence target)
{
  if (s->kind == C_IF)
    return s->body && s->otherwise
           && !mentions (in, (ox_code){ s->first, s->body->first }, target)
           && always_assigns (in, s->body, target)
           && always_assigns (in, s->otherwise, target);
  return ox_assigns_first (in, code_of (s), target);
}

/* Whether S is a call that fills TARGET in, as "f (&TARGET, 1);" does.  */
static bool
fills_in (const ox_rule *in, const cstatement *s, ox_occurrence target)
{
  const ctoken *t = ox_find_mention (in, s->first, s->end, target);
  return s->kind == C_SIMPLE && s->first->kind == C_WORD
         && s->first[1].mark == '(' && t < s->end && t[-1].mark == '&'
         && ctoken_is_one_of (t - 2, "(,") && ctoken_is_one_of (t + 1, ",)")
         && !has_default (in, target);
}

static bool
defines_alone (const splitter *p, const cstatement *s)
{
  VEC_EACH (o, p->item->targets)
    if (!(s->kind == C_IF ? always_assigns (p->in, s, *o)
                          : fills_in (p->in, s, *o)))
      return false;
  return true;
}

/* Whether NAME, a local of the item, would hide or meet another of the rule. */
static bool
is_named_elsewhere (const splitter *p, span name)
{
  if (ox_macro_may_name (&p->spec->headers, name))
    return true;
  VEC_EACH (t, p->in->words)
    if ((t < p->item->code.first || t >= p->item->code.end)
        && span_equal (t->where, name))
      return true;
  VEC_EACH (each, p->in->text->parts)
    if (each->kind == PART_ACTION && each->where.start != p->in->section.start
        && code_has_word (each->where, span_string (p->spec->memory, name)))
      return true;
  return false;
}

static bool
declares_local (splitter *p, const cstatement *s)
{
  declarator_vec all = split_declaration (p->spec->memory, s->first);
  if (all.count != 1 || !all.at->initializer || *all.at->after
      || ctoken_find (s->first, "{") < all.at->name
      || span_is_one_of (s->first->where, "static extern typedef register")
      || is_named_elsewhere (p, all.at->name->where))
    return false;
  for (const ctoken *t = p->item->code.first; t < all.at->name; t++)
    if (span_equal (t->where, all.at->name->where))
      return false;
  VEC_PUSH (p->spec->memory, p->locals, all.at->name->where);
  return true;
}

/* Skip ".m", "->m" and "[i]" from T on, in a statement that stops at END.  */
static const ctoken *
skip_selectors (const ctoken *t, const ctoken *end)
{
  while (t->mark == '[' || (span_is_one_of (t->where, ". ->") && t + 2 < end))
    t = t->mark == '[' ? ctoken_skip_group (t) : t + 2;
  return t;
}

/* Whether S assigns a target, or a member of one or behind one.  */
static bool
assigns_target (splitter *p, const cstatement *s)
{
  ox_occurrence o = ox_meaning (p->in, s->first);
  if (!ox_has_occurrence (&p->item->targets, o))
    return false;
  const ctoken *t = skip_selectors (s->first + 1, s->end);
  if (t->mark != '=' || ctoken_find (t, ",;") + 1 != s->end)
    return false;
  bool is_whole = t == s->first + 1;
  if (ox_has_occurrence (&p->started, o))
    return !is_whole;
  VEC_PUSH (p->spec->memory, p->started, o);
  return (is_whole || (s->first[1].mark == '.' && !has_default (p->in, o)))
         && !mentions (p->in, (ox_code){ p->item->code.first, s->first }, o)
         && !mentions (p->in, (ox_code){ t, s->end }, o);
}

static bool
is_local (const splitter *p, span name)
{
  VEC_EACH (other, p->locals)
    if (span_equal (*other, name))
      return true;
  return false;
}

/* Whether S gives the same result whenever it runs, and nothing else.  */
static bool
is_timeless (const splitter *p, const cstatement *s)
{
  const accesses *found
      = ox_find_accesses (&p->spec->headers, p->in, code_of (s));
  VEC_EACH (m, found->mentions)
    {
      const ctoken *t = ox_written_reference (p->in, m->token);
      bool is_steady = t ? !ox_meaning (p->in, t).attribute->is_cell
                         : m->token[1].mark == '('
                               || span_is (m->token->where, "NULL")
                               || is_local (p, m->token->where);
      if (m->uses & USE_LOOK || (m->uses && !is_steady))
        return false;
    }
  return !found->calls_unseen;
}

/* Whether S alone waits for all that the item does.  */
static bool
waits_for_all (const splitter *p, const cstatement *s)
{
  for (const ctoken *t = p->item->code.first; t < p->item->code.end; t++)
    {
      ox_occurrence o = ox_meaning (p->in, t);
      if (o.attribute && !ox_has_occurrence (&p->item->targets, o)
          && (o.attribute->owner->is_nonterminal
              || o.attribute->kind == OX_INHERITED)
          && !mentions (p->in, code_of (s), o))
        return false;
    }
  return true;
}

/* The statement at T; null if it cannot be read, or runs past the item.  */
static const cstatement *
read_statement (const splitter *p, const ctoken *t)
{
  arena *memory = p->spec->memory;
  const cstatement *s
      = t < p->item->code.end
            ? parse_statement (memory, diagnostics_new (memory, NULL), t)
            : NULL;
  return s && s->end <= p->item->code.end ? s : NULL;
}

/* Only the first statement may depend on when it runs, and only if there is one
   target, which then waits for it.  */
static bool
can_be_split (splitter *p)
{
  ox_code code = p->item->code;
  for (const ctoken *t = code.first; t < code.end; t++)
    if (ctoken_is_one_of (t, "&#") || ctoken_is_update (t))
      return false;
  for (const ctoken *t = code.first; t < code.end;)
    {
      const cstatement *s = read_statement (p, t);
      if (!s || s->kind != C_SIMPLE
          || !(assigns_target (p, s) || declares_local (p, s))
          || !(is_timeless (p, s)
               || (t == code.first && p->item->targets.count == 1
                   && waits_for_all (p, s))))
        return false;
      for (t = s->end; t < code.end && t->mark == ';';)
        t++;
    }
  return p->started.count == p->item->targets.count;
}

/* Whether ITEM is one use of a macro that starts by assigning an attribute.  A
   comma can stand before that, whatever statements follow in the macro.  */
static bool
is_assigning_macro (const ox_spec *spec, const ox_rule *in, const ox_item *item)
{
  const ctoken *expanded
      = ox_find_accesses (&spec->headers, in, item->code)->code.tokens.at;
  return ox_written_reference (in, expanded) && expanded[1].mark == '=';
}

/* Whether S ends with what may be a macro, which could bring a semicolon.  */
static bool
may_end_in_macro (const ox_spec *spec, const cstatement *s)
{
  const ctoken *last = s->end - 2;
  if (last->mark == ')')
    last += last->partner - 1;
  return last->kind == C_WORD && !span_is_one_of (last[-1].where, ". ->")
         && ox_may_be_macro (&spec->headers, last->where);
}

/* Whether ITEM only assigns to attributes, or behind them.  */
static bool
has_only_assignments (const ox_spec *spec, const ox_rule *in,
                      const ox_item *item)
{
  splitter p = { spec, in, .item = item };
  const ctoken *end = item->code.end;
  while (end - item->code.first > 1 && end[-1].mark == ';'
         && end[-2].mark == ';')
    end--;
  for (const ctoken *t = item->code.first; t < end;)
    {
      const cstatement *s = read_statement (&p, t);
      if (!s || s->kind != C_SIMPLE || !ox_meaning (in, t).attribute
          || skip_selectors (t + 1, s->end)->mark != '='
          || s->end[-1].mark != ';'
          || (s->end < end && may_end_in_macro (spec, s)))
        return false;
      t = s->end;
    }
  return !has_classes (spec->headers.context->types);
}

bool
ox_is_expression (const ox_spec *spec, const ox_rule *in, const ox_item *item)
{
  const ctoken *t = item->code.first;
  if (spec->keeps_braces || t == item->code.end)
    return false;
  const ctoken *end = item->code.end - (item->code.end[-1].mark == ';');
  bool is_call = t->kind == C_WORD && t[1].mark == '('
                 && !span_is_one_of (t->where, "if for while switch return")
                 && ctoken_skip_group (t + 1) == end;
  if (is_call)
    return !ox_may_be_macro (&spec->headers, t->where)
           || is_assigning_macro (spec, in, item);
  return has_only_assignments (spec, in, item)
         || (ox_is_assignment (in, item) && item->code.end[-1].mark == ';');
}

bool
ox_needs_braces (const ox_spec *spec, const ox_rule *in, const ox_item *item)
{
  splitter p = { spec, in, .item = item };
  VEC_EACH (o, item->targets)
    if (o->attribute->is_cell || !o->attribute->owner->is_nonterminal)
      return true;
  /* On a cycle, ag-bison may give up an order that only statements ask for.  */
  if (spec->keeps_braces || spec->is_circular)
    return true;
  const cstatement *first = read_statement (&p, item->code.first);
  if (first && first->end == item->code.end && defines_alone (&p, first))
    return false;
  return has_classes (spec->headers.context->types) || !can_be_split (&p);
}
