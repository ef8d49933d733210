/* What the parts of the tape's emitter share.  See runtime/tape.h for the tape,
   and schedule/storage/storage.h for where values live.  */

#ifndef AG_EMIT_TAPE_TAPE_H
#define AG_EMIT_TAPE_TAPE_H

#include "emit/tree.h"
#include "schedule/visits/sequencer.h"

typedef struct
{
  int tag; /* 0 if the rule has no record.  */
  const char *type;
  /* It is the first of the rules that share this tag, and their code.  */
  bool is_original;
  /* The ordinary values and locations that it keeps.  A value is kept whole
     unless all its readers give one tag.  IS_AFTER says when it is copied.  */
  VEC (piece) copies;
  int *events;   /* By member: the tag of the event before it, or 0.  */
  int_vec owned; /* The members whose values it must destroy.  */
} record_layout;

typedef struct
{
  arena *memory;
  const plan *p;
  record_layout *layouts; /* By rule.  */
  int tags;               /* The greatest.  */
} tape;

/* records.c */

void lay_out_records (tape *t);
void describe_records (const tape *t, text *facts);
/* The copy that a PIECE_VALUE or PIECE_LOCATION of R reads; else null.  */
const piece *find_copy (const rule *r, const record_layout *layout,
                        const piece *p);
/* The name of both its field and its variable.  */
const char *copy_name (arena *memory, const piece *copy);
/* "unsigned char NAME[sizeof (T)];" for an occurrence of R.  */
void write_unaligned_field (writer *w, const rule *r, int occurrence_number);

/* sharing.c */

/* A text that is equal for rules whose records and visits are the same; null
   if the tree runs any statement of the rule that the user wrote.  */
const text *spell_defaults (const tape *t, int rule_number);

/* parsing.c: the functions of the tree_emitter.  */

void tape_evaluate (void *self, reduction *at);
void tape_record (void *self, reduction *at);
void tape_complete (void *self, reduction *at);

/* segments.c */

typedef struct
{
  int rule, visit, index;
} segment_place;

void describe_segments (const tape *t, text *facts);
/* Run a segment, if it has code, for the record at the address NODE.  */
void write_segment_call (const tape *t, writer *w, segment_place where,
                         const char *node);

/* passes.c and visits.c */

void describe_passes (const tape *t, text *facts);
void describe_visits (const tape *t, text *facts);

/* "case TAG:" with the rule as a comment; the lines after it are indented.  */
void write_case (writer *w, int tag, const rule *r);
/* LAST is the statement that ends the case.  */
void write_case_end (writer *w, const char *last);

#endif
