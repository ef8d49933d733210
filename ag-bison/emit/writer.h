/* Generated C, written line by line in GNU layout.  */

#ifndef AG_EMIT_WRITER_H
#define AG_EMIT_WRITER_H

#include "grammar/grammar.h"
#include "support/text.h"

typedef struct
{
  arena *memory;
  const grammar *g;
  text *out;
  int indent;
} writer;

writer *writer_new (arena *memory, const grammar *g, int indent);

/* One indented line.  */
void write_line (writer *w, const char *format, ...) PRINTF_LIKE (2, 3);
void write_blank (writer *w);
/* A line with a comment, whatever the text holds.  */
void write_comment (writer *w, const char *format, ...) PRINTF_LIKE (2, 3);
/* A brace, with the lines up to the matching write_close indented.  */
void write_open (writer *w);
/* AFTER follows the brace.  */
void write_close (writer *w, const char *after);

/* "T NAME;"  */
void write_declaration (writer *w, const c_type *type, const char *name);
void write_initialized (writer *w, const c_type *type, const char *name,
                        const char *value);
/* "TO = FROM;", also for an array or a struct with a const member.  */
void write_copy (writer *w, const c_type *type, const char *to,
                 const char *from);
/* Whether TYPE is spelt with keywords alone, so that any file knows it.  */
bool is_plain_type (const c_type *type);
/* NUMBERS as the lines of an initializer.  */
void write_numbers (writer *w, const int *numbers, int count);
/* The narrowest unsigned type that holds MAXIMUM.  */
const char *unsigned_type (int maximum);
/* STRING as a C literal.  */
const char *c_string (arena *memory, const char *string);
/* A #line that names the place of OFFSET in FILE.  */
void write_line_directive (writer *w, const source *file, int offset);
/* Start a line so that the compiler's messages give the column of WHERE.  */
void write_padding (writer *w, span where);

#endif
