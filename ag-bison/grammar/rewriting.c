/* Rewriting a statement.  It keeps its lines, and messages about it point at
   the user's text.  */

#include "grammar/resolver.h"
#include "support/text.h"

typedef struct
{
  arena *memory;
  text *out;
  span rest;
  VEC (kept_run) kept;
} editor;

static void
replace (editor *e, span old, const char *words)
{
  int length = old.start - e->rest.start;
  VEC_PUSH (e->memory, e->kept,
            (kept_run){ (int)e->out->length, e->rest.start, length });
  text_append (e->out, span_bytes (e->rest), (size_t)length);
  text_puts (e->out, words);
  for (int i = 0; i < span_length (old); i++)
    if (span_bytes (old)[i] == '\n')
      text_putc (e->out, '\n');
  e->rest.start = old.end;
}

block_statement_vec
rewrite_statement (resolver *r, span old, substitution_vec changes)
{
  editor e = { r->memory, text_new (r->memory), .rest = old };
  text_printf (e.out, "%*s",
               old.start - source_line_start (old.file, old.start), "");
  VEC_EACH (each, changes)
    replace (&e, each->old, each->words);
  replace (&e, (span){ old.file, old.end, old.end }, "");
  span whole = generated_span (r, old, e.out->bytes);
  source *edited = (source *)whole.file;
  edited->origin = old.file;
  VEC_EACH (run, e.kept)
    VEC_PUSH (r->memory, edited->kept, *run);
  return split_statements (r->memory, r->log, whole, r->g->settings.has_classes,
                           &(span_vec){ 0 });
}
