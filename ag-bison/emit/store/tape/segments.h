/* The visits to a record.  A segment is the code of a visit between two of the
   visits that it pays, and is a function unless it has no steps.  */

#ifndef AG_EMIT_STORE_TAPE_SEGMENTS_H
#define AG_EMIT_STORE_TAPE_SEGMENTS_H

#include "emit/store/tape/tape.h"

/* LAYOUT needs no tag yet.  */
ir_sequence *lower_visit (const tape *t, const record_layout *layout,
                          int visit_number);

typedef struct
{
  const record_layout *layout;
  int visit, index;
  const segment *planned;
  ir_sequence code; /* Its part of the visit's steps.  */
} segment_code;

typedef VEC (segment_code) segment_vec;

segment_vec cut_visit (const record_layout *layout, int visit_number);

#endif
