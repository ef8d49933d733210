#include "grammar/sources.h"

static int
local_of (const resolver *r, int rule_number, rule_mention at)
{
  int view = r->written.at[rule_number].statements.at[at.statement].view;
  return find_named_local (r, (site){ rule_number, view, NONE }, at.m->token);
}

static void
add_source (arena *memory, rule_mention_vec *sources, rule_mention added)
{
  VEC_EACH (known, *sources)
    if (known->m == added.m)
      return;
  VEC_PUSH (memory, *sources, added);
}

/* Whether statement INDEX is "LOCAL = ...;", which ends all earlier values.  */
static bool
resets (const resolver *r, int rule_number, int index, int local)
{
  const written_statement *s = &r->written.at[rule_number].statements.at[index];
  VEC_EACH (m, s->found->mentions)
    if (m->uses & USE_ASSIGN && m->token == s->found->code.tokens.at
        && local_of (r, rule_number, (rule_mention){ index, m }) == local)
      return true;
  return false;
}

static bool
is_kin (const origin *from, kinship kin)
{
  return from->kind <= (kin == KIN_COPY ? ORIGIN_VALUE : ORIGIN_MAY_DECAY)
         && (kin == KIN_GUESS || !(from->is_indirect || from->is_guess));
}

static void
follow_local (const resolver *r, int rule_number, rule_mention use, kinship kin,
              rule_mention_vec *sources)
{
  int local = local_of (r, rule_number, use);
  for (int i = use.statement; local != NONE && i >= local; i--)
    {
      const accesses *found = r->written.at[rule_number].statements.at[i].found;
      VEC_EACH (flow, found->flows)
        {
          int to = flow->to == TO_RESULT ? i : NONE;
          if (flow->to >= 0 && !flow->is_behind)
            to = local_of (r, rule_number,
                           (rule_mention){ i, &found->mentions.at[flow->to] });
          if (to == local && is_kin (&flow->from, kin))
            add_source (
                r->memory, sources,
                (rule_mention){ i, &found->mentions.at[flow->from.mention] });
        }
      if (i < use.statement && resets (r, rule_number, i, local))
        return;
    }
}

rule_mention_vec
find_sources (const resolver *r, int rule_number, rule_mention start,
              kinship kin)
{
  rule_mention_vec sources = { 0 };
  VEC_PUSH (r->memory, sources, start);
  for (int i = 0; i < sources.count; i++)
    follow_local (r, rule_number, sources.at[i], kin, &sources);
  return sources;
}
