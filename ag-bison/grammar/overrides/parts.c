#include "grammar/overrides/parts.h"

#include <string.h>

#include "access/names.h"
#include "grammar/sources.h"

/* The index of an element, unless that is a constant.  */
static const char any_index[] = "[]";

static string_vec
part_of (arena *memory, const mention *m)
{
  string_vec part = { 0 };
  const ctoken *t = m->token + 1;
  for (const char *step = m->part; *step;)
    {
      int length = 1 + (int)strcspn (step + 1, ".[");
      t = t && t->mark == *step ? t : NULL;
      bool is_constant = t && *step == '[' && t[1].kind != C_END
                         && t[2].mark == ']'
                         && (t[1].kind == C_WORD ? is_in_capitals (t[1].where)
                                                 : t[1].kind != C_REFERENCE);
      VEC_PUSH (memory, part,
                *step == '.'  ? arena_printf (memory, "%.*s", length, step)
                : is_constant ? span_string (memory, t[1].where)
                              : any_index);
      if (t)
        t = *step == '.' ? t + 2 : ctoken_skip_group (t);
      step += length;
    }
  return part;
}

static named_part
name_part (const overrider *o, int index, const mention *m)
{
  resolver *r = o->r;
  site at = { o->number, o->written->statements.at[index].view, NONE };
  named_part n = { m,
                   index,
                   find_named_attribute (r, at, m->token),
                   find_named_local (r, at, m->token),
                   NONE,
                   .part = part_of (r->memory, m) };
  if (n.named.member == NONE && m->token->kind == C_REFERENCE
      && *span_bytes (m->token->where) == '$')
    n.value = reference_member (r, at, m->token);
  return n;
}

static source_vec
name_sources (const overrider *o, const named_part *n, kinship kin)
{
  rule_mention_vec found = find_sources (
      o->r, o->number, (rule_mention){ n->statement, n->m }, kin);
  source_vec sources = { 0 };
  VEC_EACH (from, found)
    VEC_EACH (named, o->names[from->statement])
      if (named->m == from->m)
        VEC_PUSH (o->r->memory, sources, named);
  return sources;
}

overrider
start_overrider (resolver *r, int rule_number)
{
  written_rule *written = &r->written.at[rule_number];
  int count = written->statements.count;
  overrider o = { r,
                  rule_number,
                  written,
                  NEW_ARRAY (r->memory, named_part_vec, count),
                  NEW_ARRAY (r->memory, named_part_vec, count),
                  NEW_ARRAY (r->memory, bool, count) };
  for (int i = 0; i < count; i++)
    {
      VEC_EACH (m, written->statements.at[i].found->mentions)
        VEC_PUSH (r->memory, o.names[i], name_part (&o, i, m));
      VEC_EACH (n, o.names[i])
        {
          n->sources = name_sources (&o, n, KIN_SURE);
          n->possible_sources = name_sources (&o, n, KIN_GUESS);
        }
    }
  return o;
}

int
view_rank (const resolver *r, const view *v)
{
  for (int i = 0; i < r->whole.aspects.count; i++)
    if (r->whole.aspects.at[i]->file == v->text->where.file)
      return i + 1;
  return 0;
}

int
statement_rank (const overrider *o, int index)
{
  const written_statement *s = &o->written->statements.at[index];
  return view_rank (o->r, &o->written->views.at[s->view]);
}

bool
overrides_after (const overrider *o, int newer, int older)
{
  return o->written->statements.at[newer].is_override
         && statement_rank (o, newer) > statement_rank (o, older);
}

span
local_change (const overrider *o, int index)
{
  VEC_EACH (n, o->names[index])
    if (n->m->uses & USES_CHANGING && n->local != NONE)
      return n->m->site;
  return (span){ 0 };
}

bool
changes_part (const overrider *o, int index, const named_part *n)
{
  VEC_EACH (c, o->changes[index])
    if (overlaps (c, n))
      return true;
  return false;
}

bool
makes_local_for (const overrider *o, int index, int reader)
{
  VEC_EACH (read, o->names[reader])
    {
      if (read->local == index)
        return true;
      VEC_EACH (n, o->names[index])
        if (n->local != NONE && affects (n, read))
          return true;
    }
  return false;
}

bool
wraps_attribute (const written_statement *s, named_attribute named)
{
  VEC_EACH (each, s->wrapped)
    if (each->member == named.member && each->family == named.family)
      return true;
  return false;
}

bool
is_wrapped (const overrider *o, const named_part *n)
{
  return wraps_attribute (&o->written->statements.at[n->statement], n->named);
}

bool
contributes (const overrider *o, const named_part *n)
{
  if (!is_collection (o, n) || !(n->m->uses & USE_UPDATE))
    return false;
  const written_statement *all = o->written->statements.at;
  for (int i = 0; i <= n->statement; i++)
    VEC_EACH (c, o->changes[i])
      if (all[i].view == all[n->statement].view && c->m->uses & USE_ASSIGN
          && is_same_variable (c, n))
        return false;
  return true;
}

bool
wraps (const overrider *o, const named_part *n)
{
  return is_wrapped (o, n) && !contributes (o, n);
}

/* Whether C builds on OLD.  An override that comes with a %forward takes the
   tree's value in the place of the old equations.  */
static bool
builds_on (const overrider *o, const named_part *c, const named_part *old)
{
  return wraps (o, c)
         && (contributes (o, old) || c->named.member
             || !overrides_after_forward (
                 o->r, o->number, &o->written->statements.at[c->statement]));
}

const named_part *
find_successor (const overrider *o, const named_part *old)
{
  const named_part *partial = NULL;
  for (int i = 0; i < o->written->statements.count; i++)
    if (overrides_after (o, i, old->statement))
      VEC_EACH (c, o->changes[i])
        {
          if (builds_on (o, c, old))
            continue;
          if (covers (c, old))
            return c;
          if (!c->is_indirect && !old->is_indirect && overlaps (old, c))
            partial = c;
        }
  return partial;
}

const named_part *
find_wrap (const overrider *o, const named_part *old)
{
  for (int i = 0; i < o->written->statements.count; i++)
    if (overrides_after (o, i, old->statement))
      VEC_EACH (c, o->changes[i])
        if (is_same_variable (c, old) && builds_on (o, c, old))
          return c;
  return NULL;
}

bool
is_own_attribute (const overrider *o, const named_part *n)
{
  return n->named.member != NONE && rule_defines (o->r, n->named);
}

bool
is_chain (const overrider *o, const named_part *n)
{
  return n->named.member != NONE
         && family_is_chain (&o->r->g->families.at[n->named.family]);
}

bool
is_collection (const overrider *o, const named_part *n)
{
  return n->named.member != NONE
         && o->r->g->families.at[n->named.family].kind == FAMILY_COLLECTION;
}

bool
is_same_variable (const named_part *a, const named_part *b)
{
  if (a->named.member != b->named.member || a->local != b->local
      || a->value != b->value)
    return false;
  if (a->named.member != NONE)
    return a->named.family == b->named.family;
  return a->local != NONE || a->value != NONE
         || span_equal (a->m->token->where, b->m->token->where);
}

bool
has_any_index (const named_part *n)
{
  VEC_EACH (step, n->part)
    if (*step == any_index)
      return true;
  return false;
}

bool
overlaps (const named_part *a, const named_part *b)
{
  for (int i = 0; i < a->part.count && i < b->part.count; i++)
    if (a->part.at[i] != any_index && b->part.at[i] != any_index
        && strcmp (a->part.at[i], b->part.at[i]) != 0)
      return false;
  return is_same_variable (a, b);
}

bool
covers (const named_part *outer, const named_part *inner)
{
  for (int i = 0; i < outer->part.count; i++)
    if (outer->part.at[i] != any_index
        && (i >= inner->part.count || inner->part.at[i] == any_index))
      return false;
  return !outer->is_indirect && overlaps (outer, inner);
}

bool
share_source (const source_vec *a, const source_vec *b)
{
  VEC_EACH (from_a, *a)
    VEC_EACH (from_b, *b)
      if (overlaps (*from_a, *from_b))
        return true;
  return false;
}

bool
frees (const named_part *n)
{
  return n->m->uses & (USES_FREEING | USE_NAMED_UNDO);
}

bool
writes_itself (const named_part *n)
{
  return n->m->uses & USES_WRITING_ITSELF;
}

bool
may_write_behind (const named_part *n)
{
  const mention *m = n->m;
  return m->uses & (USES_SEEN_WRITING | USE_MAY_FILL)
         || (m->uses & USE_IN_BARE_CALL && m->type->kind != DATA_NUMBER
             && m->uses & (USE_HAND | USE_MAY_HAND | USE_METHOD));
}

bool
may_write (const named_part *n)
{
  return frees (n) || writes_itself (n) || may_write_behind (n);
}

bool
may_alias (const named_part *a, const named_part *b)
{
  return share_source (&a->possible_sources, &b->possible_sources);
}

bool
affects (const named_part *writer, const named_part *reader)
{
  if (is_same_variable (writer, reader))
    return may_write (writer) && overlaps (writer, reader);
  /* The reader may be a pointer to the writer's variable.  */
  VEC_EACH (from, reader->sources)
    if ((*from)->m->uses & USE_ADDRESS_STORED && overlaps (writer, *from))
      return may_write (writer);
  return (frees (writer) || may_write_behind (writer))
         && may_alias (writer, reader);
}

const ctoken *
enclosing_call (const overrider *o, const named_part *n)
{
  const accesses *found = o->written->statements.at[n->statement].found;
  const ctoken *call = n->m->token;
  while (call > found->code.tokens.at
         && !(call->kind == C_WORD && call[1].mark == '('
              && ctoken_skip_group (call + 1) > n->m->token))
    call--;
  return call;
}

bool
is_command_argument (const overrider *o, const named_part *n)
{
  const ctoken *call = enclosing_call (o, n);
  const ctoken *after = ctoken_skip_group (call + 1);
  return n->m->uses & USE_IN_BARE_CALL && !suggests_report (call->where)
         && (after->mark == ';' || after->kind == C_END);
}

bool
may_be_filled (const overrider *o, const named_part *n)
{
  unsigned uses = n->m->uses;
  return uses & USE_FILL
         || (uses & USE_LEND
             && (uses
                     & (USE_NAMED_NO_LOOK | USE_NAMED_SEARCH | USE_SEEN_WRITTEN)
                 || is_command_argument (o, n)));
}
