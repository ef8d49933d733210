/* Changes to a user's file that leave the rest of it as it was saved.

   Edits may be made in any order, but the ranges that they replace may overlap
   only in white space.  Insertions at one offset keep their order, and come
   before a replacement that starts there.  */

#ifndef AG_CONVERT_EDITS_H
#define AG_CONVERT_EDITS_H

#include "support/source.h"
#include "support/text.h"

typedef struct edits edits;

edits *edits_new (arena *memory, const source *file);

/* The new text must last until edits_apply.  A bare \n in it becomes the line
   end that the file's first line has.  */
void edits_replace (edits *changes, span where, const char *replacement);
void edits_insert (edits *changes, int offset, const char *inserted);

/* The changed file, with its byte-order mark if it had one.  */
text *edits_apply (edits *changes);
/* The same, to be read again.  Messages about it point into the old file.  */
source *edits_source (edits *changes);

#endif
