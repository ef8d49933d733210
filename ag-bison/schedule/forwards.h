/* What becomes of the children of rules that forward: their material.

   Material has equations for what it inherits in its own place, like any child,
   but those are lazy: they run only if the rule reads something that needs
   them.  Where no rule does, evaluators simply pass material by.  Otherwise the
   whole tree is evaluated by a search, which follows single dependencies.

   The forward's tree gets each child that it names by a move or as a copy.  A
   child that has been evaluated in its own place is shared: it is moved with
   its values, which stay if it inherits the same in its new place.  */

#ifndef AG_SCHEDULE_FORWARDS_H
#define AG_SCHEDULE_FORWARDS_H

#include "analysis/io.h"
#include "schedule/place/placement.h"

/* As yylending.  */
typedef enum
{
  LEND_COPY,
  LEND_MOVE,
  LEND_SHARE
} lending;

typedef struct
{
  bool *is_lazy;     /* By statement.  */
  lending *lendings; /* By member.  */
  int_vec read;      /* What the other statements read of the material.  */
  int *needed_by;    /* By occurrence: one of READ that needs it, or NONE.  */
} rule_forward;

typedef struct
{
  rule_forward *rules; /* By rule; filled in for those that forward.  */
  bool *is_shared;     /* By attribute: a value may be read in both places.  */
  const char *search_reason; /* Why no schedule will do; or null.  */
  bool only_moves;           /* No tree of the grammar is ever copied.  */
} forward_plan;

/* Null if no rule forwards.  */
const forward_plan *plan_forwards (arena *memory, const grammar *g,
                                   const io_graphs *io, const placement *where);

bool is_of_material (const rule *r, int occurrence_number);
/* Whether any of them is of the material.  */
bool names_material (const rule *r, const int_vec *occurrences);
/* Whether S only gives material what it inherits.  */
bool only_feeds_material (const rule *r, const statement *s);
/* Whether R reads any of its material, or takes a reference to it.  */
bool reads_material (const rule *r);
/* Where R names that occurrence; all of R if it does not.  */
span place_of_read (const rule *r, int occurrence_number);
/* Whether any code of R but the forward names the tree of member K, or of any
   member if that is NONE.  */
bool names_tree_elsewhere (const rule *r, int k);

static inline bool
is_lazy_statement (const forward_plan *p, int rule_number, int statement_number)
{
  return p && p->rules[rule_number].is_lazy
         && p->rules[rule_number].is_lazy[statement_number];
}

#endif
