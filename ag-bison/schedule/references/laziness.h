/* Which attributes are computed on demand.

   A late read is one through a reference, or one with arguments: no schedule
   can tell when it comes.  Most of what such reads need can be computed before
   the first of them, and most of what depends on them can simply wait.  Only
   what does both is lazy, along with the attributes that have parameters.

   The nodes of a first-class tree may be made, or edited, at any time.  So all
   that late reads need of them is lazy.  Their symbols are said to be shadowed;
   see referents.h.  */

#ifndef AG_SCHEDULE_REFERENCES_LAZINESS_H
#define AG_SCHEDULE_REFERENCES_LAZINESS_H

#include "grammar/grammar.h"

typedef enum
{
  LAZY_NOT,
  LAZY_PARAMETERS,
  LAZY_BETWEEN, /* A late read needs it, and it depends on one.  */
  LAZY_TREES,   /* A late read needs it, and its symbol is shadowed.  */
  LAZY_FORCED   /* A late read needs it, and ag.evaluator is demand.  */
} lazy_cause;

typedef struct
{
  const grammar *g;
  /* By attribute.  */
  lazy_cause *causes;
  bool *is_remote; /* It may be read through a reference.  */
  int *needed_for; /* The attribute whose late read needs it; or NONE.  */
  /* By symbol.  */
  bool *is_referable; /* Some code takes its yyref.  */
  bool *is_shadowed;
  /* By rule and statement.  */
  bool **is_needed; /* By a late read.  */
  bool **runs_lazily;
  /* By rule and occurrence: it is a place among the effects, or in a walk, that
     can be passed before any late read.  */
  bool **can_be_awaited;
  bool **follows_late_read; /* By rule and occurrence, under any evaluator.  */
} laziness;

const laziness *find_laziness (arena *memory, const grammar *g);
/* The progress of the effects that the equation S waits for, or NONE.  */
int place_among_effects (const grammar *g, const rule *r, const statement *s);

bool occurrence_is_lazy (const laziness *l, const rule *r,
                         int occurrence_number);
/* Whether C has a late read, be it in a helper.  */
bool code_reads_late (const code *c);
/* Likewise for the body of S, or the declaration that it takes its code from.
 */
helper_use statement_helpers (const grammar *g, const rule *r,
                              const statement *s);
bool has_parameters (const grammar *g, const rule *r, int occurrence_number);

/* Why attribute A is lazy, as a phrase that starts with a verb.  */
const char *laziness_text (arena *memory, const laziness *l, int a);

#endif
