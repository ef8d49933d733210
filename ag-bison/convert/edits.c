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
  VEC_EACH (e, changes->list)
    {
      int shared_end = e->end < copied ? e->end : copied;
      assert (
          copied <= e->start
          || !span_length (span_trim ((span){ file, e->start, shared_end })));
      if (copied < e->start)
        text_append (out, file->bytes + copied, (size_t)(e->start - copied));
      append_lines (out, e->replacement, with_returns);
      copied = e->end > copied ? e->end : copied;
    }
  text_append (out, file->bytes + copied, (size_t)(file->length - copied));
  return out;
}
