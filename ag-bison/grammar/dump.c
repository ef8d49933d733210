#include "grammar/dump.h"

#include <string.h>

static const char *const family_kinds[] = {
  [FAMILY_INHERITED] = "inherited",  [FAMILY_SYNTHESIZED] = "synthesized",
  [FAMILY_CHAIN] = "chain",          [FAMILY_BACKCHAIN] = "backchain",
  [FAMILY_COLLECTION] = "collected",
};

static const char *const statement_kinds[] = {
  [STATEMENT_EQUATION] = "equation", [STATEMENT_LOCAL] = "local",
  [STATEMENT_EFFECT] = "effect",     [STATEMENT_GRAFT] = "graft",
  [STATEMENT_COPY] = "copy",         [STATEMENT_COLLECT] = "collect",
};

static const char *const reaches[] = {
  [REACH_NONE] = "",
  [REACH_UNSEEN] = ", not plain",
  [REACH_READS] = ", reads variables",
  [REACH_CHANGES] = ", may change variables",
};

static bool
is_chain_input (const grammar *g, int attribute_number)
{
  return attribute_number != NONE
         && family_is_chain (attribute_family (g, attribute_number))
         && g->attributes.at[attribute_number].is_inherited;
}

const char *
dump_label (arena *memory, const grammar *g, const rule *r,
            int occurrence_number)
{
  int attribute_number = r->occurrences.at[occurrence_number].attribute;
  return arena_printf (memory, "%s%s",
                       occurrence_label (memory, g, r, occurrence_number),
                       is_chain_input (g, attribute_number) ? "(in)" : "");
}

static void
dump_type (text *out, const c_type *type)
{
  int length = (int)strlen (type->before);
  length -= length && type->before[length - 1] == ' ';
  text_printf (out, "<%.*s%s>", length, type->before, type->after);
}

static void
dump_symbol (text *out, const grammar *g, const symbol *s)
{
  text_printf (out, "symbol %s\n", s->name);
  VEC_EACH (a, s->attributes)
    {
      const family *f = attribute_family (g, *a);
      if (is_chain_input (g, *a))
        continue;
      text_printf (out, "  %s ", f->is_walk ? "walk" : family_kinds[f->kind]);
      if (!f->is_walk)
        {
          dump_type (out, &f->type);
          text_putc (out, ' ');
        }
      text_printf (out, "%s%s\n", f->name, f->is_fixpoint ? ", fixpoint" : "");
    }
}

static void
dump_occurrences (text *out, const grammar *g, const rule *r,
                  const char *before, int_vec numbers)
{
  VEC_EACH (number, numbers)
    text_printf (out, "%s%s", number == numbers.at ? before : ", ",
                 dump_label (out->memory, g, r, *number));
}

static void
dump_statement (text *out, const grammar *g, const rule *r, int number)
{
  const statement *s = &r->statements.at[number];
  text_printf (out, "  #%d %s", number, statement_kinds[s->kind]);
  dump_occurrences (out, g, r, " ", s->targets);
  dump_occurrences (out, g, r, " <- ", s->reads);
  if (s->is_default)
    text_puts (out, " (default");
  else
    text_printf (out, " (%sline %d", s->is_added ? "added for " : "",
                 source_line (s->where.file, s->where.start).line);
  text_printf (out, "%s)\n", reaches[s->body.reach]);
}

static void
dump_rule (text *out, const grammar *g, const rule *r)
{
  text_printf (out, "rule %s\n", rule_label (out->memory, g, r));
  for (int i = 0; i < r->statements.count; i++)
    dump_statement (out, g, r, i);
  VEC_EACH (a, r->actions)
    {
      if (a->position > r->length)
        text_puts (out, "  final action");
      else
        text_printf (out, "  action at $%d", a->position);
      dump_occurrences (out, g, r, " <- ", a->reads);
      text_putc (out, '\n');
    }
  for (int k = 1; k <= r->length; k++)
    if (r->members.at[k].is_owned_by_blocks)
      text_printf (out, "  blocks own $%d\n", k);
}

void
dump_grammar (text *out, const grammar *g)
{
  VEC_EACH (s, g->symbols)
    if (s->attributes.count)
      dump_symbol (out, g, s);
  VEC_EACH (r, g->rules)
    if (r->is_useful)
      dump_rule (out, g, r);
}
