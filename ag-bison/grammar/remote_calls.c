/* Whether code calls a function of %remote, by way of any helpers.  */

#include "grammar/reads.h"
#include "support/text.h"

typedef struct
{
  const resolver *r;
  arena *scratch;
  bool *is_seen;   /* By function of the grammar file.  */
  int_vec pending; /* Those whose bodies are yet to be read.  */
  helper_use found;
} search;

static void
note_word (search *s, const ctoken *t)
{
  const function *known = context_function (s->r->context, t->where);
  if (find_remote_function (s->r, t->where))
    s->found = HELPERS_READ;
  else if (known && known->body)
    {
      int number = (int)(known - s->r->context->functions.at);
      if (!s->is_seen[number])
        VEC_PUSH (s->scratch, s->pending, number);
      s->is_seen[number] = true;
    }
  else if (t[1].mark == '(' && !s->found
           && !string_after (span_bytes (t->where), "yy")
           && !is_library_name (s->r, t->where)
           && !span_is_one_of (t->where, "if while for switch return sizeof")
           && !describe_function (s->scratch, t->where).is_standard)
    s->found = HELPERS_MAY_READ;
}

static void
note_words (search *s, const ctoken *first, const ctoken *end)
{
  for (const ctoken *t = first; t < end; t++)
    if (t->kind == C_WORD)
      note_word (s, t);
}

/* A string is the one pointer that surely leads to no node.  */
static bool
may_hold_reference (const resolver *r, site at, const mention *m)
{
  const datatype *type = m->type;
  named_attribute named = at.rule == NONE
                              ? (named_attribute){ NONE, NONE }
                              : find_named_attribute (r, at, m->token);
  int local = find_named_local (r, at, m->token);
  if (named.member != NONE
      && type_is_reference (&r->g->families.at[named.family].type))
    return true;
  if (local != NONE)
    {
      const declarator *d
          = r->written.at[at.rule].statements.at[local].parsed.local;
      if (type_is_reference (&(c_type){ d->before, .after = "" }))
        return true;
    }
  if (m->token->kind == C_REFERENCE
      && (is_remote_table (m->token)
          || (m->token->tag.file && span_is (m->token->tag, "yyref"))))
    return true;
  if (named.member == NONE && local == NONE)
    return find_bound_name (r, at, m->token->where);
  while (type->kind == DATA_POINTER || type->kind == DATA_ARRAY)
    type = type->element;
  return type->kind != DATA_NUMBER;
}

static bool
has_remote (const grammar *g)
{
  VEC_EACH (f, g->families)
    if (f->is_remote)
      return true;
  return false;
}

/* A function that is not seen is taken to read if it may be given a node.  */
helper_use
find_helper_use (const resolver *r, site at, const accesses *found)
{
  if (!r->g->uses_references || !found->calls || !has_remote (r->g))
    return HELPERS_NONE;
  arena *scratch = arena_new ();
  search s
      = { r, scratch,
          .is_seen = NEW_ARRAY (scratch, bool, r->context->functions.count) };
  note_words (&s, found->code.tokens.at, &VEC_LAST (found->code.tokens));
  for (int i = 0; i < s.pending.count; i++)
    {
      const ctoken *body = r->context->functions.at[s.pending.at[i]].body;
      note_words (&s, body, ctoken_skip_group (body));
    }
  arena_free (scratch);
  VEC_EACH (m, found->mentions)
    if (s.found && at.action == NONE && may_hold_reference (r, at, m))
      return HELPERS_READ;
  return s.found;
}

void
find_declared_helper_uses (resolver *r)
{
  VEC_EACH (f, r->g->families)
    for (int i = 0; r->g->uses_references && i < 2; i++)
      {
        code *c = i ? &f->combine : &f->unit;
        if (!c->where.file)
          continue;
        ctoken_vec tokens = ctoken_split (r->memory, c->where);
        c->helpers = find_helper_use (
            r, (site){ NONE, 0, NONE },
            find_untyped_accesses (r->context, tokens.at, &VEC_LAST (tokens)));
      }
}
