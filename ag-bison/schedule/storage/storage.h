/* Where values live while the recorded nodes of a tape are visited.

   Each family has a register.  A visit takes its inputs in registers and leaves
   them as it found them, except for the chains that it hands on.  Outputs come
   back in registers too, or, in passes, on a stack of results.  So a copy rule
   needs no code, and a rule of nothing but copies needs no record.

   The visits to its children cut a visit into segments.  A value that outlives
   its register waits in the visit's scratch space.  Only what a later visit
   needs, or what parsing supplies, is in the record.

   All occurrences here are origins: they are not copies, nor do they belong to
   a walk.  */

#ifndef AG_SCHEDULE_STORAGE_STORAGE_H
#define AG_SCHEDULE_STORAGE_STORAGE_H

#include "schedule/visits/visits.h"

/* A holder is where a value is between two segments.  */
typedef enum
{
  HOLDER_REGISTER,
  HOLDER_RESULT,
  HOLDER_SCRATCH,
  HOLDER_RECORD
} holder_kind;

/* A value and the holder that it is loaded from or stored in.  */
typedef struct
{
  int occurrence;
  holder_kind kind;
  int family; /* Of a register or a result.  */
  int offset; /* Of a result: from the top when the segment starts.  */
} move;

typedef VEC (move) move_vec;

typedef struct
{
  move_vec loads;
  int_vec statements; /* Without the copies.  */
  move_vec stores;
  bool pushes_scratch, pops_scratch;
  int results_growth;
  /* The visit that follows; MEMBER is NONE in the last segment.  */
  int member, visit;
} segment;

typedef struct
{
  VEC (segment) segments;
  int_vec scratch;
} visit_storage;

typedef struct
{
  visit_storage *visits; /* By visit of the left-hand side.  */
  int_vec fields;        /* The occurrences in its record.  */
  bool has_record;
} rule_storage;

/* By rule; only those of open symbols are filled in.  */
const rule_storage *assign_storage (arena *memory, const grammar *g,
                                    const placement *where,
                                    const schedule *visits);

bool segment_is_empty (const segment *s);
/* Where an attribute that has a value is, when it passes to or from a visit. */
holder_kind passing_holder (const grammar *g, const schedule *visits,
                            int attribute_number);

#endif
