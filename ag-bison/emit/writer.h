/* Generated C, written line by line in GNU layout.  */

#ifndef AG_EMIT_WRITER_H
#define AG_EMIT_WRITER_H

#include "grammar/grammar.h"
#include "support/text.h"

/* A line that stands before generated code.  Once the name and the lines of the
   output are known, it becomes a #line that points into the output itself.  */
#define GENERATED_NAME "<ag-bison>"
#define GENERATED_LINE "#line 1 \"" GENERATED_NAME "\""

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

/* "case NUMBER:" with R as a comment; the lines after it are indented.  */
void write_case (writer *w, int number, const rule *r);
/* LAST is the statement that ends the case.  */
void write_case_end (writer *w, const char *last);

/* "T NAME;"  */
void write_declaration (writer *w, const c_type *type, const char *name);
/* "TO = FROM;", also for an array or a struct with a const member.  */
void write_copy (writer *w, const c_type *type, const char *to,
                 const char *from);
/* Whether TYPE is spelt with keywords alone, so that any file knows it.  */
bool is_plain_type (const c_type *type);
/* Whether its spelling shows a number or a pointer.  A typedef name may stand
   for an array.  */
bool is_scalar_type (const c_type *type);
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
