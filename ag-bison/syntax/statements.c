#include "syntax/statements.h"

#include <string.h>

#include "syntax/bounds.h"

static bool
check_local (diagnostics *log, const ctoken *first, const declarator *d)
{
  if (span_is_one_of (first->where, "static extern typedef"))
    say_error (log, first->where,
               "a local belongs to one node; declare this in %%code");
  else if (span_is_one_of (first->where, "auto __auto_type"))
    say_error (log, first->where, "a local needs its type written out");
  else if (!strncmp (d->after, "[]", 2))
    say_error (log, d->name->where, "a local array needs its size");
  else
    return true;
  return false;
}

static void
add_statement (arena *memory, diagnostics *log, block_statement_vec *into,
               const cstatement *s)
{
  declarator_vec locals = { 0 };
  if (s->kind == C_SIMPLE)
    locals = split_declaration (memory, s->first);
  VEC_EACH (d, locals)
    if (check_local (log, s->first, d))
      VEC_PUSH (memory, *into,
                (block_statement){ span_join (s->first->where, d->end->where),
                                   d->initializer ? d->initializer : d->end,
                                   d->end, .local = d });
  if (locals.count && VEC_LAST (locals).end + 1 < s->end)
    say_error (log, VEC_LAST (locals).end[1].where,
               "expected the name of a local");
  if (locals.count || s->first->mark == ';')
    return;
  VEC_PUSH (memory, *into,
            (block_statement){ span_join (s->first->where, s->end[-1].where),
                               s->first, s->end, .tree = s });
}

block_statement_vec
split_statements (arena *memory, diagnostics *log, span where)
{
  block_statement_vec result = { 0 };
  ctoken_vec tokens = ctoken_split (memory, where);
  if (!check_pairs (log, &tokens))
    return result;
  for (const ctoken *t = tokens.at;
       t->kind != C_END && diagnostics_errors (log) < LIMIT_ERRORS;)
    {
      const cstatement *s = parse_statement (memory, log, t);
      if (!s)
        break;
      add_statement (memory, log, &result, s);
      t = s->end;
    }
  return result;
}

block_statement
read_braced_expression (arena *memory, diagnostics *log, span braces)
{
  span inside = { braces.file, braces.start + 1, braces.end - 1 };
  ctoken_vec tokens = ctoken_split (memory, inside);
  const ctoken *end = ctoken_find (tokens.at, ";");
  block_statement none = { braces, end, .end = end };
  if (!check_pairs (log, &tokens))
    return none;
  if (end == tokens.at)
    say_error (log, braces, "expected an expression in these braces");
  else if (end->kind != C_END)
    say_error (log, end->where,
               "these braces hold one expression, without a semicolon");
  else
    return (block_statement){ span_join (tokens.at->where, end[-1].where),
                              tokens.at, .end = end };
  return none;
}

block_statement
read_action (arena *memory, span braces)
{
  ctoken_vec tokens = ctoken_split (memory, braces);
  return (block_statement){ braces, tokens.at, .end = &VEC_LAST (tokens) };
}
