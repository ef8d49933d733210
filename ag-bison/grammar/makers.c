/* Calls of yymake functions.  A C compiler may only warn of one that no %node
   makes, and then take its result for an int.  */

#include "grammar/makers.h"

#include <string.h>

#include "grammar/resolver.h"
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

void
warn_of_unknown_makers (resolver *r)
{
  /* Under a prefix, an unknown name may be that of another parser.  */
  if (strcmp (r->g->settings.prefix, "yy") != 0)
    return;
  table seen = { 0 };
  VEC_EACH (written, r->written)
    VEC_EACH (s, written->statements)
      if (s->found)
        check_calls (r, &s->found->code, &seen);
}
