/* Every message for the user, in bison's format: a range, the source line with
   carets, and notes.  A message whose span is nowhere names the program.  */

#ifndef AG_SUPPORT_DIAGNOSTICS_H
#define AG_SUPPORT_DIAGNOSTICS_H

#include <stdio.h>

#include "support/source.h"

typedef enum
{
  WARNING_OTHER,
  WARNING_UNORDERED_READ, /* To users it is part of -Wother.  */
  WARNING_UNUSED_ATTRIBUTE,
  WARNING_COUNT
} warning;

typedef struct diagnostics diagnostics;

typedef struct
{
  bool no_caret;     /* -fno-caret */
  bool lists_fixits; /* -ffixit */
  bool is_colored;
} message_style;

typedef struct
{
  span where;
  const char *replacement;
} fixit;

typedef VEC (fixit) fixit_vec;

/* A message as data, for an editor.  */

typedef enum
{
  LEVEL_ERROR,
  LEVEL_WARNING,
  LEVEL_NOTE
} message_level;

typedef struct
{
  span where;
  const char *words; /* Further lines hold its details.  */
  fixit_vec fixits;  /* Together they are one cure.  */
} message_part;

typedef struct
{
  message_level level;
  warning category;         /* Of a warning, even under -Werror.  */
  const char *option;       /* Such as "-Wother"; or null.  */
  VEC (message_part) parts; /* What it says first, and then its notes.  */
} message;

typedef VEC (message) message_vec;

/* Messages go to STREAM; a null STREAM only counts them.  */
diagnostics *diagnostics_new (arena *memory, FILE *stream);

/* A log that warns of what MODEL does, prints nothing, and keeps all.  */
diagnostics *diagnostics_recorder (arena *memory, const diagnostics *model);
message_vec diagnostics_messages (const diagnostics *recorder);

void diagnostics_set_style (diagnostics *log, message_style style);
/* Obey one word of -W, such as "all" or "no-error=other".  Return whether it
   names a category that bison does not have.  */
bool diagnostics_set_warning (diagnostics *log, const char *word);

/* Those of the messages so far, in the order in which they were given.  */
fixit_vec diagnostics_fixits (const diagnostics *log);

/* How many errors there were, warnings under -Werror included.  */
int diagnostics_errors (const diagnostics *log);

void say_error (diagnostics *log, span where, const char *format, ...)
    PRINTF_LIKE (3, 4);
void say_warning (diagnostics *log, warning category, span where,
                  const char *format, ...) PRINTF_LIKE (4, 5);
/* A note that stands alone.  */
void say_remark (diagnostics *log, span where, const char *format, ...)
    PRINTF_LIKE (3, 4);

/* Add to the last error or warning; silent if that one was.  */
void say_note (diagnostics *log, span where, const char *format, ...)
    PRINTF_LIKE (3, 4);
/* Likewise, but lines of evidence, such as a derivation, printed indented.  */
void say_detail (diagnostics *log, const char *format, ...) PRINTF_LIKE (2, 3);
/* Likewise: REPLACEMENT in the place of WHERE would mend it.  */
void say_fixit (diagnostics *log, span where, const char *replacement);

#endif
