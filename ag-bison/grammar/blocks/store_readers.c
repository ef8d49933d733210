#include "grammar/blocks/store_readers.h"

#include "support/text.h"

static int
family_of_mention (const resolver *r, int rule_number,
                   const written_statement *s, const mention *m)
{
  named_attribute named = find_named_attribute (
      r, (site){ rule_number, s->view, NONE }, m->token);
  return named.member == NONE ? NONE : named.family;
}

static bool
rule_names_family (const resolver *r, int rule_number, int f)
{
  VEC_EACH (s, r->written.at[rule_number].statements)
    for (int i = 0; s->found && i < s->found->mentions.count; i++)
      if (family_of_mention (r, rule_number, s, &s->found->mentions.at[i]) == f)
        return true;
  return false;
}

/* Whether equation S is one of the readers, which then know of it.  */
static bool
note_reader (const resolver *r, int rule_number, const written_statement *s,
             span_vec members, int f, store_readers *found)
{
  bool reads = false;
  VEC_EACH (m, s->found->mentions)
    if (spans_meet (m->members_read, members)
        && rule_names_family (r, rule_number, f))
      {
        reads = true;
        if (!found->sure.file)
          found->sure = m->site;
      }
    else if (m->uses & USE_LOOK && (!m->members_read.count || !members.count))
      reads |= family_of_mention (r, rule_number, s, m) == f;
  found->exists |= reads;
  return reads;
}

/* Set *FLAG, and tell whether that is news.  */
static bool
raise_flag (bool *flag)
{
  bool is_news = !*flag;
  *flag = true;
  return is_news;
}

/* Add what one rule shows to FOUND, and tell whether that has grown.  */
static bool
spread_in_rule (const resolver *r, arena *scratch, int rule_number,
                span_vec members, int f, store_readers *found)
{
  const rule *in = &r->g->rules.at[rule_number];
  const written_rule *written = &r->written.at[rule_number];
  bool *local_is_result = NEW_ARRAY (scratch, bool, written->statements.count);
  bool has_grown = false, holds_reader = false;
  for (int k = 1; k < in->members.count; k++)
    holds_reader |= found->is_below[in->members.at[k].symbol];
  VEC_EACH (s, written->statements)
    {
      if (s->walk != NONE || !s->found)
        continue;
      site at = { rule_number, s->view, NONE };
      bool depends = note_reader (r, rule_number, s, members, f, found);
      holds_reader |= depends;
      VEC_EACH (m, s->found->mentions)
        {
          int named = family_of_mention (r, rule_number, s, m);
          int local = find_named_local (r, at, m->token);
          depends
              |= m->uses & USE_READ
                 && (named != NONE ? found->is_result[named]
                                   : local != NONE && local_is_result[local]);
        }
      if (!depends)
        continue;
      local_is_result[s - written->statements.at] = true;
      if (s->collection)
        has_grown |= raise_flag (&found->is_result[s->collection - 1]);
      VEC_EACH (m, s->found->mentions)
        {
          if (!(m->uses & USES_CHANGING))
            continue;
          int named = family_of_mention (r, rule_number, s, m);
          int local = find_named_local (r, at, m->token);
          if (named != NONE)
            has_grown |= raise_flag (&found->is_result[named]);
          else if (local != NONE)
            local_is_result[local] = true;
        }
    }
  if (holds_reader)
    has_grown |= raise_flag (&found->is_below[in->members.at[0].symbol]);
  return has_grown;
}

static const store_readers *
search_readers (const resolver *r, arena *scratch, int f, span_vec members)
{
  const grammar *g = r->g;
  store_readers *found = NEW (r->memory, store_readers);
  found->is_below = NEW_ARRAY (r->memory, bool, g->symbols.count);
  found->is_result = NEW_ARRAY (r->memory, bool, g->families.count);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = g->rules.count; i--;)
        if (g->rules.at[i].is_useful)
          has_grown |= spread_in_rule (r, scratch, i, members, f, found);
    }
  return found;
}

/* A search reads the whole grammar, and many rules store to the same members.
   So each answer is kept.  */
const store_readers *
find_store_readers (resolver *r, int f, span_vec members)
{
  arena *scratch = arena_new ();
  text *key = text_new (scratch);
  text_printf (key, "%d", f);
  VEC_EACH (name, members)
    text_printf (key, " %s", span_string (scratch, *name));
  int number = table_get (&r->searched_stores, key->bytes, key->length);
  if (number == NONE)
    {
      number = r->store_readers.count;
      table_set (r->memory, &r->searched_stores, key->bytes, key->length,
                 number);
      VEC_PUSH (r->memory, r->store_readers,
                search_readers (r, scratch, f, members));
    }
  arena_free (scratch);
  return r->store_readers.at[number];
}

static int
reading_rule (const resolver *r, span name)
{
  return table_get (&r->reading_rules, span_bytes (name),
                    (size_t)span_length (name));
}

static void
note_read (resolver *r, int rule_number, span name)
{
  int known = reading_rule (r, name), several = r->g->rules.count;
  table_set (r->memory, &r->reading_rules, span_bytes (name),
             (size_t)span_length (name),
             known == NONE || known == rule_number ? rule_number : several);
}

void
find_member_reads (resolver *r)
{
  for (int i = 0; i < r->written.count; i++)
    VEC_EACH (s, r->written.at[i].statements)
      if (s->walk == NONE && s->found)
        VEC_EACH (m, s->found->mentions)
          VEC_EACH (name, m->members_read)
            note_read (r, i, *name);
}

bool
is_read_elsewhere (const resolver *r, int rule_number, span name)
{
  int known = reading_rule (r, name);
  return known != NONE && known != rule_number;
}
