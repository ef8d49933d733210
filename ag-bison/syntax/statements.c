#include "syntax/statements.h"

#include <string.h>

#include "support/text.h"
#include "syntax/bounds.h"

/* The size that its initializer gives to an array; null if that is not plain.
 */
static const char *
initial_size (arena *memory, const declarator *d)
{
  const ctoken *first = d->initializer;
  if (first && first->kind == C_LITERAL)
    {
      const char *string = ctoken_join (memory, first, d->end);
      return arena_printf (memory, "sizeof (%s) / sizeof *(%s)", string,
                           string);
    }
  if (!first || first->mark != '{')
    return NULL;
  /* Without braces of their own, several values may make one element.  */
  bool is_scalar
      = strchr (d->before, '*')
        || (span_is_one_of (d->name[-1].where,
                            "char short int long unsigned float double size_t")
            && *span_bytes (first[1].where) != '"');
  int count = 0;
  for (const ctoken *t = first; ctoken_is_one_of (t, "{,") && t[1].mark != '}';
       t = ctoken_find (t + 1, ","))
    {
      if (ctoken_is_one_of (t + 1, "[#") || (!is_scalar && t[1].mark != '{'))
        return NULL;
      count++;
    }
  return count ? arena_printf (memory, "%d", count) : NULL;
}

static bool
check_local (diagnostics *log, const ctoken *first, const declarator *d,
             bool is_cxx)
{
  if (span_is_one_of (first->where, "static extern"))
    say_error (log, first->where,
               "a local belongs to one node; declare this in %%code");
  else if (span_is_one_of (first->where,
                           is_cxx ? "__auto_type" : "auto __auto_type"))
    say_error (log, first->where, "a local needs its type written out");
  else if (!strncmp (d->after, "[]", 2))
    say_error (log, d->name->where, "a local array needs its size");
  else
    return true;
  return false;
}

static bool
defines_type (const ctoken *t)
{
  while (span_is_one_of (t->where, "const volatile static"))
    t++;
  if (span_is_one_of (t->where, "struct union enum"))
    return t[1].mark == '{' || (t[1].kind == C_WORD && t[2].mark == '{');
  return span_is (t->where, "typedef");
}

static void
add_statement (arena *memory, diagnostics *log, block_statement_vec *into,
               const cstatement *s, bool is_cxx)
{
  declarator_vec locals = { 0 };
  if (defines_type (s->first))
    {
      say_error (log, s->first->where,
                 "other statements would not see this type; declare it in "
                 "%%code requires");
      return;
    }
  if (s->kind == C_SIMPLE)
    locals = is_cxx ? split_cxx_declaration (memory, s->first)
                    : split_declaration (memory, s->first);
  VEC_EACH (d, locals)
    if (!strcmp (d->after, "[]") && initial_size (memory, d))
      d->after = arena_printf (memory, "[%s]", initial_size (memory, d));
  VEC_EACH (d, locals)
    if (is_cxx && string_after (d->before, "constexpr "))
      d->before = string_after (d->before, "constexpr ");
  VEC_EACH (d, locals)
    if (check_local (log, s->first, d, is_cxx))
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

/* The statements from FIRST to LAST, as if they stood in braces.  */
static block_statement
make_group (arena *memory, const cstatement_vec *all, int first, int last)
{
  cstatement *group = NEW (memory, cstatement);
  *group = (cstatement){ C_BRACES, all->at[first]->first,
                         .end = all->at[last]->end };
  for (int i = last; i >= first; i--)
    {
      cstatement *inner = NEW (memory, cstatement);
      *inner = *all->at[i];
      inner->next = group->body;
      group->body = inner;
    }
  return (block_statement){
    span_join (group->first->where, group->end[-1].where), group->first,
    group->end, .tree = group, .is_group = true
  };
}

block_statement_vec
split_statements (arena *memory, diagnostics *log, span where, bool is_cxx,
                  const span_vec *called)
{
  cstatement_vec all = { 0 };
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
      if (is_cxx)
        VEC_PUSH (memory, all, s);
      else
        add_statement (memory, log, &result, s, false);
      t = s->end;
    }
  for (int i = 0; i < all.count && diagnostics_errors (log) < LIMIT_ERRORS; i++)
    {
      int last = find_group_end (memory, &all, i, called);
      if (last < 0)
        add_statement (memory, log, &result, all.at[i], true);
      else
        VEC_PUSH (memory, result, make_group (memory, &all, i, last));
      i = last < 0 ? i : last;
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
