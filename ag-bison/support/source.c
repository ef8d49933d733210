#include "support/source.h"

#include <ctype.h>
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>
#ifdef HAVE_XLOCALE_H
#include <xlocale.h>
#endif

#include "support/files.h"
#include "support/search.h"

enum
{
  SIZE_LIMIT_MIB = 64,
  TAB_WIDTH = 8
};

source *
source_from_bytes (arena *memory, const char *name, const char *bytes,
                   size_t length)
{
  source *file = NEW (memory, source);
  file->name = name;
  file->had_byte_order_mark
      = length >= 3 && !memcmp (bytes, BYTE_ORDER_MARK, 3);
  size_t skipped = file->had_byte_order_mark ? 3 : 0;
  file->bytes = arena_strndup (memory, bytes + skipped, length - skipped);
  file->length = (int)(length - skipped);
  VEC_PUSH (memory, file->line_starts, 0);
  for (int i = 0; i < file->length; i++)
    if (file->bytes[i] == '\n')
      VEC_PUSH (memory, file->line_starts, i + 1);
  return file;
}

static bool
is_utf16 (const text *content)
{
  const char *bytes = content->bytes;
  return content->length >= 4
         && (!memcmp (bytes, "\xff\xfe", 2) || !memcmp (bytes, "\xfe\xff", 2)
             || (!bytes[0] && !bytes[2]) || (!bytes[1] && !bytes[3]));
}

source *
source_read (arena *memory, const char *name, const char **problem)
{
  text *content = file_read (memory, name, (size_t)SIZE_LIMIT_MIB << 20);
  if (!content && errno == EFBIG)
    *problem = arena_printf (memory, "the file is larger than %d MiB",
                             SIZE_LIMIT_MIB);
  else if (!content)
    *problem = arena_printf (memory, "cannot open: %s", strerror (errno));
  else if (is_utf16 (content))
    *problem = "the file is in UTF-16; save it as UTF-8";
  else
    return source_from_bytes (memory, name, content->bytes, content->length);
  return NULL;
}

static int
line_index (const source *file, int offset)
{
  int low = 0;
  int high = file->line_starts.count;
  while (high - low > 1)
    {
      int middle = (low + high) / 2;
      *(file->line_starts.at[middle] <= offset ? &low : &high) = middle;
    }
  return low;
}

int
source_line_start (const source *file, int offset)
{
  return file->line_starts.at[line_index (file, offset)];
}

/* As in bison, the width of a letter depends on the user's locale.  Nothing
   else may, so the rest of the program stays in the C locale.  */
static int
width_in_locale (const char *bytes, int *length)
{
  static locale_t users;
  if (!users)
    users = newlocale (LC_CTYPE_MASK, "", (locale_t)0);
  locale_t before = uselocale (users);
  wchar_t wide = 0;
  mbstate_t shift = { 0 };
  size_t used = mbrtowc (&wide, bytes, strnlen (bytes, 4), &shift);
  int width = used > 4 ? 1 : wcwidth (wide);
  uselocale (before);
  *length = used > 4 ? 1 : (int)used;
  return width < 0 ? 1 : width;
}

int
character_width (const char *bytes, int column, int *length)
{
  *length = 1;
  if (*bytes == '\t')
    return TAB_WIDTH - (column - 1) % TAB_WIDTH;
  return (unsigned char)*bytes < 0x80 ? 1 : width_in_locale (bytes, length);
}

place
source_line (const source *file, int offset)
{
  int index = line_index (file, offset);
  int low = -1;
  int high = file->line_directives.count;
  while (high - low > 1)
    {
      int middle = (low + high) / 2;
      *(file->line_directives.at[middle].offset <= offset ? &low : &high)
          = middle;
    }
  if (low < 0)
    return (place){ file->name, index + 1, 1 };
  const line_directive *last = &file->line_directives.at[low];
  return (place){ last->name,
                  last->line + index - line_index (file, last->offset), 1 };
}

place
source_place (const source *file, int offset)
{
  place found = source_line (file, offset);
  for (int at = source_line_start (file, offset), length = 0; at < offset;
       at += length)
    found.column += character_width (file->bytes + at, found.column, &length);
  return found;
}

const char *
span_bytes (span where)
{
  return where.file ? where.file->bytes + where.start : "";
}

int
span_length (span where)
{
  return where.end - where.start;
}

span
span_join (span first, span last)
{
  return (span){ first.file, first.start, last.end };
}

bool
span_holds (span outer, span inner)
{
  return outer.file == inner.file && outer.start <= inner.start
         && inner.end <= outer.end;
}

span
span_original (span where)
{
  if (!where.file || !where.file->origin)
    return where;
  /* New text stands for all that it has replaced.  */
  span old = { where.file->origin, 0, where.file->origin->length };
  VEC_EACH (run, where.file->kept)
    {
      int into = where.start - run->offset;
      if (into >= 0)
        old.start = run->from + (into < run->length ? into : run->length);
      into = where.end - run->offset;
      if (into <= run->length)
        {
          old.end = run->from + (into > 0 ? into : 0);
          break;
        }
    }
  return span_original (old);
}

span
span_trim (span where)
{
  const unsigned char *bytes = (const unsigned char *)where.file->bytes;
  while (where.start < where.end && isspace (bytes[where.start]))
    where.start++;
  while (where.start < where.end && isspace (bytes[where.end - 1]))
    where.end--;
  return where;
}

int
span_compare (span left, span right)
{
  return left.start != right.start ? left.start - right.start
                                   : left.end - right.end;
}

bool
span_is (span where, const char *string)
{
  size_t length = (size_t)span_length (where);
  return strlen (string) == length
         && !memcmp (span_bytes (where), string, length);
}

bool
span_equal (span left, span right)
{
  return span_length (left) == span_length (right)
         && !memcmp (span_bytes (left), span_bytes (right),
                     (size_t)span_length (left));
}

bool
span_is_among (span where, span_vec all)
{
  VEC_EACH (each, all)
    if (span_equal (where, *each))
      return true;
  return false;
}

bool
spans_meet (span_vec some, span_vec all)
{
  VEC_EACH (each, some)
    if (span_is_among (*each, all))
      return true;
  return false;
}

bool
bytes_are_one_of (const char *bytes, size_t length, const char *words)
{
  while (*words)
    {
      size_t word = strcspn (words, " ");
      if (word == length && !memcmp (words, bytes, length))
        return true;
      words += word + (words[word] == ' ');
    }
  return false;
}

bool
span_is_one_of (span where, const char *words)
{
  return bytes_are_one_of (span_bytes (where), (size_t)span_length (where),
                           words);
}

char *
span_quote (arena *memory, span where)
{
  return arena_printf (memory, "'%.*s'", span_length (where),
                       span_bytes (where));
}

char *
span_string (arena *memory, span where)
{
  return arena_strndup (memory, span_bytes (where),
                        (size_t)span_length (where));
}

bool
span_contains (span where, const char *word)
{
  const char *start = span_bytes (where);
  return bytes_find (start, start + span_length (where), word);
}

bool
span_contains_any (span where, const char *words)
{
  const char *start = span_bytes (where);
  while (*words)
    {
      size_t length = strcspn (words, " ");
      if (bytes_find_part (start, start + span_length (where), words, length))
        return true;
      words += length + (words[length] == ' ');
    }
  return false;
}
