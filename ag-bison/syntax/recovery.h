/* The text that a syntax error makes the reader pass over.  */

#ifndef AG_SYNTAX_RECOVERY_H
#define AG_SYNTAX_RECOVERY_H

#include "support/diagnostics.h"
#include "syntax/scanner.h"

/* What the text that could not be read may have said.  */
typedef struct
{
  span_vec declared;  /* The names that it may have declared.  */
  span_vec mentioned; /* All its names.  */
  bool has_first_rule;
} lost_text;

/* T is a TOKEN_UNCLOSED.  */
void report_unclosed (diagnostics *log, const token *t);
/* Add the symbols in T, or in the text that it swallowed, to NAMES.  */
void add_token_names (arena *memory, const token *t, span_vec *names);
/* Add the declaration from DIRECTIVE up to END to LOST.  */
void lose_declaration (arena *memory, lost_text *lost, const token *directive,
                       const token *end);

#endif
