/* Segments as C functions.  */

#ifndef AG_EMIT_STORE_TAPE_PRINT_SEGMENTS_H
#define AG_EMIT_STORE_TAPE_PRINT_SEGMENTS_H

#include "emit/store/tape/segments.h"

void describe_segments (const tape *t, text *facts);
/* Run a segment for the record at the address NODE.  */
void write_segment_call (writer *w, const segment_code *s, const char *node);

#endif
