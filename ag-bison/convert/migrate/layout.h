/* Where new text goes in a grammar, and what goes with text that is removed, so
   that the result looks as if it had been written so.  */

#ifndef AG_CONVERT_MIGRATE_LAYOUT_H
#define AG_CONVERT_MIGRATE_LAYOUT_H

#include "convert/edits.h"
#include "grammar/grammar.h"
#include "syntax/reader.h"

/* Append HEAD and the SYMBOLS, which are sorted, on as many lines as it
   takes.  */
void append_declaration (text *out, const grammar *g, const char *head,
                         int_vec *symbols);
/* LINES go last among the declarations, set off as the %% was.  */
void insert_declarations (edits *changes, arena *memory, const syntax *tree,
                          const char *lines);
/* Before the final action, on a line of its own if that has one; else last.  */
void insert_block (edits *changes, arena *memory, const rule *r,
                   const char *block);
/* What is to stand between a new statement and the one at WHERE.  */
const char *separator_before (arena *memory, span where);
/* Remove WHERE with the space on one side, or with its lines.  */
void remove_code (edits *changes, span where);

#endif
