/* Small tools of the steps.  */

#include "grammar/resolver.h"

#include <string.h>

bool
may_go_on (const resolver *r)
{
  return !r->is_over_limit && diagnostics_errors (r->log) < LIMIT_ERRORS;
}

bool
may_warn (resolver *r)
{
  return r->warnings++ < LIMIT_ERRORS;
}

bool
check_limit (resolver *r, span where, int count, int limit, const char *what)
{
  if (count <= limit)
    return true;
  if (!r->is_over_limit)
    say_error (r->log, where, "more than %d %s", limit, what);
  r->is_over_limit = true;
  return false;
}

void
expect_argument (resolver *r, const declaration *d, const token *t,
                 const char *what)
{
  if (t < d->end)
    say_error (r->log, t->where, "expected %s", what);
  else
    say_error (r->log, d->end[-1].where, "expected %s after this", what);
}

int
find_name (const resolver *r, span name)
{
  return interner_find (r->names, span_bytes (name),
                        (size_t)span_length (name));
}

int
need_name (resolver *r, span name)
{
  return interner_add (r->names, span_bytes (name), (size_t)span_length (name));
}

span
generated_span (resolver *r, span near, const char *string)
{
  place origin = source_line (near.file, near.start);
  source *file
      = source_from_bytes (r->memory, origin.name, string, strlen (string));
  VEC_PUSH (r->memory, file->line_directives,
            (line_directive){ 0, origin.line, origin.name });
  return (span){ file, 0, file->length };
}

int
find_family (const resolver *r, int symbol_number, int name)
{
  const int key[] = { symbol_number, name };
  return name == NONE ? NONE : table_get (&r->owned, key, sizeof key);
}

void
add_empty_effect (resolver *r, int rule_number)
{
  written_rule *written = &r->written.at[rule_number];
  span empty = generated_span (r, r->g->rules.at[rule_number].where, "{ }");
  block_statement parsed
      = split_statements (r->memory, r->log, empty, false, &(span_vec){ 0 })
            .at[0];
  VEC_PUSH (r->memory, written->statements,
            (written_statement){ parsed, 0, written->children.count,
                                 r->walks.at[0], NONE, NONE,
                                 .found = find_untyped_accesses (
                                     r->context, parsed.first, parsed.end) });
}
