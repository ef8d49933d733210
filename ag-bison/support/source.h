/* Input files, and places in them.

   A source holds a file's bytes as they were saved, less a UTF-8 byte-order
   mark.  A span is a range of those bytes; lines and columns are worked out
   only when they are shown.  */

#ifndef AG_SUPPORT_SOURCE_H
#define AG_SUPPORT_SOURCE_H

#include <stdbool.h>

#include "support/vec.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* From OFFSET, the start of a line, the file counts as LINE of NAME.  */
typedef struct
{
  int offset;
  int line;
  const char *name;
} line_directive;

/* LENGTH bytes at OFFSET are those at FROM in the file before an edit.  */
typedef struct
{
  int offset, from, length;
} kept_run;

typedef struct source
{
  const char *name;  /* As the user spelt it.  */
  const char *bytes; /* A null byte follows them.  */
  int length;
  bool had_byte_order_mark;
  int_vec line_starts;
  VEC (line_directive) line_directives; /* Added by the reader, in order.  */
  /* If edits have made it, and the user has not seen it: what they changed.  */
  const struct source *origin;
  VEC (kept_run) kept;
} source;

/* The bytes from START up to END.  A zeroed span is nowhere.  */
typedef struct
{
  const source *file;
  int start, end;
} span;

typedef VEC (span) span_vec;

/* Counted from 1 as bison counts: after #line, tab stops and wide letters.  */
typedef struct
{
  const char *name;
  int line, column;
} place;

source *source_from_bytes (arena *memory, const char *name, const char *bytes,
                           size_t length);

/* Read the file NAME.  On failure (unreadable, too large, UTF-16), return null
   and set *PROBLEM to a message that names the cause.  */
source *source_read (arena *memory, const char *name, const char **problem);

place source_place (const source *file, int offset);
/* The same for the start of that line, in time that does not grow with it.  */
place source_line (const source *file, int offset);

/* The columns that the character at BYTES takes when it stands at COLUMN, and
   in *LENGTH its bytes.  */
int character_width (const char *bytes, int column, int *length);
/* The offset at which the line that holds OFFSET starts.  */
int source_line_start (const source *file, int offset);

const char *span_bytes (span where);
int span_length (span where);
span span_join (span first, span last);
bool span_holds (span outer, span inner);
/* What WHERE has come from, in the file that the user has.  */
span span_original (span where);
/* Without white space at either end.  */
span span_trim (span where);
/* For sorting: by start, and then by end.  */
int span_compare (span left, span right);
bool span_is (span where, const char *string);
bool span_equal (span left, span right);
/* Whether WHERE, or one of SOME, has the text of one of ALL.  */
bool span_is_among (span where, span_vec all);
bool spans_meet (span_vec some, span_vec all);
/* WORDS are separated by spaces.  */
bool span_is_one_of (span where, const char *words);
bool bytes_are_one_of (const char *bytes, size_t length, const char *words);
/* The bytes of WHERE in quotes, for a message.  */
char *span_quote (arena *memory, span where);
/* A null-terminated copy of the bytes of WHERE.  */
char *span_string (arena *memory, span where);

bool span_contains (span where, const char *word);
/* Likewise for any of the WORDS, between which are spaces.  */
bool span_contains_any (span where, const char *words);

#endif
