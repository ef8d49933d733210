#include "syntax/recovery.h"

#include <string.h>

#include "syntax/ctoken.h"

/* A rule or block that starts inside open braces shows where they should have
   been closed.  */
static void
hint_at_lost_brace (diagnostics *log, span opening)
{
  span rest = { opening.file, opening.end, opening.file->length };
  ctoken last = { 0 };
  for (ctoken t; (t = ctoken_first (rest)).kind != C_END; last = t)
    {
      rest.start = t.where.end;
      bool is_joined = last.mark == '%' && last.where.end == t.where.start;
      if (is_joined && span_is_one_of (t.where, "attr walk %"))
        {
          say_note (log, span_join (last.where, t.where),
                    "it is still open here");
          return;
        }
    }
}

void
report_unclosed (diagnostics *log, const token *t)
{
  static const char openers[] = "{<[\"'%/";
  static const char *const closers[]
      = { "'}'", "'>'", "']'", "'\"'", "\"'\"", "'%}'", "'*/'" };
  say_error (log, t->where, "missing %s to close this",
             closers[strchr (openers, *span_bytes (t->where)) - openers]);
  if (*span_bytes (t->where) == '{')
    hint_at_lost_brace (log, t->where);
}

void
add_token_names (arena *memory, const token *t, span_vec *names)
{
  if (token_is_symbol (t))
    VEC_PUSH (memory, *names, t->where);
  else if (t->kind == TOKEN_UNCLOSED)
    add_names_in (
        memory, (span){ t->where.file, t->where.end, t[1].where.start }, names);
}

void
lose_declaration (arena *memory, lost_text *lost, const token *directive,
                  const token *end)
{
  /* After a colon stand symbols that are declared elsewhere.  */
  for (const token *t = directive; t < end && !token_is_mark (t, ':'); t++)
    add_token_names (memory, t, &lost->declared);
}
