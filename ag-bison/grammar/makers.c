/* Mistakes in calls of yymake functions.  A C compiler may only warn of one
   that no %node makes, and then take its result for an int.  Nor can it see
   that a token's value gets two owners.  */

#include "grammar/makers.h"

#include <string.h>

#include "grammar/sources.h"
#include "support/spelling.h"
#include "support/text.h"
#include "syntax/cxx.h"

static const char maker_prefix[] = "yymake_";

static const rule *
find_node (const grammar *g, const char *name)
{
  VEC_EACH (in, g->rules)
    if (in->node_name && strcmp (in->node_name, name) == 0)
      return in;
  return NULL;
}

const rule *
find_made_rule (arena *memory, const grammar *g, span name)
{
  const char *called = span_string (memory, name);
  const char *node = string_after (called, maker_prefix);
  if (!node)
    node = string_after (called,
                         arena_printf (memory, "%smake_", g->settings.prefix));
  return node ? find_node (g, node) : NULL;
}

/* The function CALLED is named at WHERE, or by the macro there.  */
static void
report_unknown (resolver *r, span called, const char *name, span where)
{
  suggestion near = { .written = called };
  VEC_EACH (in, r->g->rules)
    if (in->node_name)
      suggestion_consider (
          &near, arena_printf (r->memory, "%s%s", maker_prefix, in->node_name));
  say_warning (r->log, WARNING_OTHER, where, "%s needs a rule with '%%node %s'",
               span_quote (r->memory, called), name);
  if (near.best && !span_compare (called, where))
    say_suggestion (r->log, &near);
}

static void
check_calls (resolver *r, const expansion *c, table *seen)
{
  VEC_EACH (t, c->tokens)
    {
      if (t->kind != C_WORD || t[1].mark != '('
          || strncmp (span_bytes (t->where), maker_prefix,
                      strlen (maker_prefix))
                 != 0)
        continue;
      const char *name
          = span_string (r->memory, t->where) + strlen (maker_prefix);
      if (table_get (seen, name, strlen (name)) != NONE)
        continue;
      table_set (r->memory, seen, name, strlen (name), true);
      if (!find_node (r->g, name) && !context_function (r->context, t->where)
          && may_warn (r))
        report_unknown (r, t->where, name, c->sites.at[t - c->tokens.at]);
    }
}

/* A token's value, as an argument of a yymake function.  */
typedef struct
{
  int member;
  const written_statement *in;
  const ctoken *argument;
  span where, freed_at; /* The latter is in the rule that is made.  */
} gift;

typedef VEC (gift) gift_vec;

static bool
is_parameter (const grammar *g, const rule *made, int k)
{
  const symbol *x = member_symbol (g, made, k);
  bool is_read = false;
  VEC_EACH (s, made->statements)
    is_read |= code_mentions_value (&s->body, k);
  return x->kind == SYMBOL_NONTERMINAL
         || (x->kind == SYMBOL_TOKEN && (x->tag || is_read));
}

/* The one token that the code from FIRST up to END comes to, without its casts
   and parentheses; or null.  */
static const ctoken *
strip_casts (const ctoken *first, const ctoken *end)
{
  while (first->mark == '(')
    if (ctoken_skip_group (first) < end)
      first = ctoken_skip_group (first);
    else
      first++, end--;
  return first + 1 == end ? first : NULL;
}

/* The member whose value ARGUMENT of statement INDEX is, be it by way of
   locals; or NONE.  */
static int
find_given (const resolver *r, int number, int index, const ctoken *argument)
{
  const written_statement *all = r->written.at[number].statements.at;
  VEC_EACH (m, all[index].found->mentions)
    if (m->token == argument)
      {
        rule_mention_vec sources
            = find_sources (r, number, (rule_mention){ index, m }, KIN_COPY);
        VEC_EACH (from, sources)
          {
            site at = { number, all[from->statement].view, NONE };
            const ctoken *t = from->m->token;
            if (t->kind == C_REFERENCE
                && find_named_attribute (r, at, t).member == NONE)
              return reference_member (r, at, t);
          }
      }
  return NONE;
}

static void
find_gifts (resolver *r, int number, const written_statement *s,
            const ctoken *call, gift_vec *all)
{
  const rule *made = find_made_rule (r->memory, r->g, call->where);
  int index = (int)(s - r->written.at[number].statements.at);
  const ctoken *t = call + 1;
  for (int k = 1; made && k <= made->length && ctoken_is_one_of (t, "(,"); k++)
    {
      if (!is_parameter (r->g, made, k))
        continue;
      const ctoken *first = t + 1;
      t = find_separator (first, ",)");
      const ctoken *argument = strip_casts (first, t);
      int given = argument ? find_given (r, number, index, argument) : NONE;
      if (given > 0)
        VEC_PUSH (r->memory, *all,
                  (gift){ given, s, argument, token_site (s->found, argument),
                          made->members.at[k].freed_at });
    }
}

/* Whether the two stand in different branches of a "?:" or an "if".  */
static bool
are_alternatives (const gift *a, const gift *b)
{
  if (a->in != b->in)
    return false;
  if (a->argument > b->argument)
    {
      const gift *first = b;
      b = a;
      a = first;
    }
  int depth = 0, least = 0;
  bool is_apart = false;
  for (const ctoken *t = a->argument; t < b->argument; t++)
    {
      depth += ctoken_is_one_of (t, "([{") - ctoken_is_one_of (t, ")]}");
      if (depth < least || (depth == least && ctoken_is_one_of (t, ",;")))
        is_apart = false;
      least = depth < least ? depth : least;
      is_apart
          |= depth == least && (t->mark == ':' || span_is (t->where, "else"));
    }
  return is_apart;
}

static void
check_gift (resolver *r, const rule *in, const gift_vec *all, const gift *own)
{
  span freed_at = own->freed_at;
  span other = in->members.at[own->member].freed_at;
  const char *deed = "this rule frees it too";
  for (const gift *g = all->at; g < own; g++)
    if (g->member == own->member && (own->freed_at.file || g->freed_at.file)
        && !are_alternatives (g, own))
      {
        freed_at = own->freed_at.file ? own->freed_at : g->freed_at;
        other = g->where;
        deed = "it is also given here";
      }
  if (!freed_at.file || !other.file || !may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, own->where,
               "%s may be used after it is freed, as a made node frees it",
               span_string (r->memory, own->argument->where));
  say_note (r->log, freed_at, "the node's rule frees it here");
  say_note (r->log, other, "%s; give each node a copy of its own", deed);
}

static void
check_gifts (resolver *r, int number)
{
  gift_vec all = { 0 };
  VEC_EACH (s, r->written.at[number].statements)
    if (s->found)
      VEC_EACH (t, s->found->code.tokens)
        if (t->kind == C_WORD && t[1].mark == '(')
          find_gifts (r, number, s, t, &all);
  VEC_EACH (own, all)
    check_gift (r, &r->g->rules.at[number], &all, own);
}

void
warn_of_unknown_makers (resolver *r)
{
  /* Under a prefix, an unknown name may be that of another parser.  */
  bool has_prefix = strcmp (r->g->settings.prefix, "yy") != 0;
  table seen = { 0 };
  VEC_EACH (written, r->written)
    VEC_EACH (s, written->statements)
      if (s->found && !has_prefix)
        check_calls (r, &s->found->code, &seen);
  for (int i = 0; i < r->written.count && !diagnostics_errors (r->log); i++)
    check_gifts (r, i);
}
