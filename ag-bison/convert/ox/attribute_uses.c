/* What items do with the attributes that they mention.

   Under Ox an attribute is a variable in a node, which any code may change.
   Here it has one value, so one that changes has to become a cell.  */

#include "access/access.h"
#include "convert/ox/spec.h"

#define BRANCHES "if for while switch goto ? && || #"

typedef struct
{
  ox_spec *spec;
  c_context *context;
} checker;

const ctoken *
ox_find_mention (const ox_rule *in, const ctoken *t, const ctoken *end,
                 ox_occurrence wanted)
{
  while (t < end && !ox_same_occurrence (ox_meaning (in, t), wanted))
    t++;
  return t;
}

/* The end of the assignment "T = ...", or null if T starts none.  */
static const ctoken *
assignment_end (const ox_item *item, const ctoken *t)
{
  if (t[1].mark != '=' || t[-1].mark == '*')
    return NULL;
  const ctoken *end = ctoken_find (t, ",;");
  return end < item->code.end ? end : item->code.end;
}

bool
ox_assigns_first (const ox_rule *in, const ox_item *item, ox_occurrence target)
{
  const ctoken *t
      = ox_find_mention (in, item->code.first, item->code.end, target);
  const ctoken *end = t < item->code.end ? assignment_end (item, t) : NULL;
  for (const ctoken *before = item->code.first; before < t; before++)
    if (span_is_one_of (before->where, BRANCHES))
      return false;
  return end && ox_find_mention (in, t + 1, end, target) == end;
}

bool
ox_is_assignment (const ox_rule *in, const ox_item *item)
{
  const ctoken *t = item->code.first;
  if (item->targets.count != 1 || t == item->code.end
      || !ox_same_occurrence (ox_meaning (in, t), item->targets.at[0])
      || !ox_assigns_first (in, item, item->targets.at[0]))
    return false;
  for (t = assignment_end (item, t); t < item->code.end; t++)
    if (t->mark != ';')
      return false;
  return true;
}

static bool
is_under_sizeof (const ctoken *t)
{
  while (t[-1].mark == '(' || t[-1].mark == '*')
    t--;
  return span_is (t[-1].where, "sizeof");
}

/* Where ITEM is sure to read TARGET before it has a value, or null.  */
static const ctoken *
find_early_read (const ox_rule *in, const ox_item *item, ox_occurrence target)
{
  const ctoken *t
      = ox_find_mention (in, item->code.first, item->code.end, target);
  const ctoken *end = assignment_end (item, t);
  if (!end)
    return (span_is_one_of (t[1].where, "-> == != =")
            || ctoken_is_update (t + 1))
                   && !is_under_sizeof (t)
               ? t
               : NULL;
  do
    t = ox_find_mention (in, t + 1, end, target);
  while (t < end && (is_under_sizeof (t) || t[-1].mark == '&'));
  return t < end ? t : NULL;
}

static void
check_target (ox_spec *spec, const ox_rule *in, const ox_item *item,
              ox_occurrence target)
{
  const char *label = ox_label (spec, in, target);
  if (ox_find_mention (in, item->code.first, item->code.end, target)
      == item->code.end)
    {
      if (target.attribute->read_where.file)
        say_warning (spec->log, WARNING_OTHER, item->opener,
                     "this item never assigns %s, which will be zero", label);
      return;
    }
  const ctoken *early = find_early_read (in, item, target);
  if (early && *target.attribute->field->after != '[')
    say_warning (spec->log, WARNING_OTHER, early->where,
                 "%s is read before it has a value; it will be zero", label);
}

/* The address of a target may be handed to a function that fills it in.  If it
   is stored, it has to last.  */
static bool
stores_address (const ctoken *t)
{
  return t[-1].mark == '&' && t[-2].mark == '='
         && !span_is_one_of (t[1].where, "-> [");
}

static void
check_mention (const checker *c, const ox_rule *in, const ox_item *item,
               const accesses *found, const ctoken *t)
{
  ox_occurrence o = ox_meaning (in, t);
  if (ox_has_occurrence (&item->targets, o))
    {
      o.attribute->is_cell |= stores_address (t);
      return;
    }
  /* Even a function that only reads may keep an address.  */
  o.attribute->is_cell
      |= may_change (found, t->where)
         || uses_at (found, t->where)
                & (USE_ADDRESS_PASSED | (item->traversal ? USE_MACRO : 0));
  if (span_is (item->opener, "@e") && o.attribute->owner->is_nonterminal
      && !ox_has_occurrence (&item->waits, o))
    say_warning (c->spec->log, WARNING_OTHER, t->where,
                 "%s is missing after the colon; this item will wait for it",
                 ox_label (c->spec, in, o));
}

static void
check_code (const checker *c, const ox_rule *in, const ox_item *item,
            ox_code code)
{
  if (code.first == code.end)
    return;
  const accesses *found
      = find_untyped_accesses (c->context, code.first, code.end);
  for (const ctoken *t = code.first; t != code.end; t++)
    if (ox_is_reference (t))
      check_mention (c, in, item, found, t);
}

/* Tokens inherit nothing here: the attribute becomes a local of the rule.  */
static void
check_token_targets (ox_spec *spec, const ox_rule *in, const ox_item *item)
{
  VEC_EACH (o, item->targets)
    if (!o->attribute->owner->is_nonterminal
        && (o->attribute->is_cell
            || (item->code.first
                && (item->waits.count || !ox_is_assignment (in, item)))))
      {
        say_error (spec->log, item->opener,
                   "%s is inherited by a token, so it needs one plain "
                   "assignment and cannot change",
                   ox_label (spec, in, *o));
        say_note (spec->log, item->opener,
                  "move the attribute to a nonterminal that derives the token");
      }
}

static void
check_return (ox_spec *spec, const ox_rule *in)
{
  ox_symbol *returned = in->members.at[0].symbol;
  const ctoken *end = in->words.count ? &VEC_LAST (in->words) : NULL;
  for (int i = 0; i < ox_attribute_count (returned); i++)
    {
      ox_occurrence o = { 0, &returned->attributes[i] };
      if (o.attribute->kind == OX_SYNTHESIZED && o.attribute->read_where.file
          && (!end || ox_find_mention (in, in->words.at, end, o) == end))
        {
          say_warning (spec->log, WARNING_OTHER, in->where,
                       "%s gets no value here", ox_label (spec, in, o));
          say_note (spec->log, o.attribute->read_where, "but this reads it");
        }
    }
}

void
ox_check_uses (ox_spec *spec)
{
  checker c = { spec, context_of (spec->memory, spec->c_words.at) };
  VEC_EACH (s, spec->symbols)
    for (int i = 0; i < ox_attribute_count (*s); i++)
      (*s)->attributes[i].is_cell = *(*s)->attributes[i].field->after == '[';
  VEC_EACH (in, spec->rules)
    VEC_EACH (item, in->items)
      if (item->code.first)
        {
          check_code (&c, in, item, item->revorder);
          check_code (&c, in, item, item->code);
          VEC_EACH (target, item->targets)
            check_target (spec, in, item, *target);
        }
  VEC_EACH (in, spec->rules)
    VEC_EACH (item, in->items)
      check_token_targets (spec, in, item);
  VEC_EACH (scanner, spec->scanners)
    VEC_EACH (r, scanner->returns)
      check_return (spec, &r->rule);
}
