#include "convert/edits.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct
{
  int start, end;
  int serial; /* Keeps the sort stable.  */
  const char *replacement;
} edit;

struct edits
{
  arena *memory;
  const source *file;
  VEC (edit) list;
  VEC (kept_run) kept; /* By the last edits_apply.  */
};

edits *
edits_new (arena *memory, const source *file)
{
  edits *changes = NEW (memory, edits);
  changes->memory = memory;
  changes->file = file;
  return changes;
}

void
edits_replace (edits *changes, span where, const char *replacement)
{
  edit added = { where.start, where.end, changes->list.count, replacement };
  VEC_PUSH (changes->memory, changes->list, added);
}

void
edits_insert (edits *changes, int offset, const char *inserted)
{
  edits_replace (changes, (span){ changes->file, offset, offset }, inserted);
}

static int
compare_edits (const void *left, const void *right)
{
  const edit *a = left;
  const edit *b = right;
  if (a->start != b->start)
    return a->start - b->start;
  return a->end != b->end ? a->end - b->end : a->serial - b->serial;
}

static bool
uses_carriage_returns (const source *file)
{
  const char *end = memchr (file->bytes, '\n', (size_t)file->length);
  return end && end > file->bytes && end[-1] == '\r';
}

static void
append_lines (text *out, const char *lines, bool with_returns)
{
  for (const char *at = lines; *at; at++)
    {
      if (*at == '\n' && with_returns && (at == lines || at[-1] != '\r'))
        text_putc (out, '\r');
      text_putc (out, *at);
    }
}

static void
keep (edits *changes, text *out, int start, int end)
{
  size_t mark
      = changes->file->had_byte_order_mark ? strlen (BYTE_ORDER_MARK) : 0;
  VEC_PUSH (changes->memory, changes->kept,
            (kept_run){ (int)(out->length - mark), start, end - start });
  text_append (out, changes->file->bytes + start, (size_t)(end - start));
}

text *
edits_apply (edits *changes)
{
  const source *file = changes->file;
  bool with_returns = uses_carriage_returns (file);
  text *out = text_new (changes->memory);
  if (file->had_byte_order_mark)
    text_puts (out, BYTE_ORDER_MARK);
  if (changes->list.count)
    qsort (changes->list.at, (size_t)changes->list.count, sizeof (edit),
           compare_edits);
  int copied = 0;
  changes->kept.count = 0;
  VEC_EACH (e, changes->list)
    {
      int shared_end = e->end < copied ? e->end : copied;
      assert (
          copied <= e->start
          || !span_length (span_trim ((span){ file, e->start, shared_end })));
      if (copied < e->start)
        keep (changes, out, copied, e->start);
      append_lines (out, e->replacement, with_returns);
      copied = e->end > copied ? e->end : copied;
    }
  keep (changes, out, copied, file->length);
  return out;
}

source *
edits_source (edits *changes)
{
  const text *result = edits_apply (changes);
  source *file = source_from_bytes (changes->memory, changes->file->name,
                                    result->bytes, result->length);
  file->origin = changes->file;
  VEC_EACH (run, changes->kept)
    VEC_PUSH (changes->memory, file->kept, *run);
  return file;
}
