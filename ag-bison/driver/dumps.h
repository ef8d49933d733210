/* The stages that --ag-dump can print, for contributors and for goldens.  */

#ifndef AG_DRIVER_DUMPS_H
#define AG_DRIVER_DUMPS_H

#include "schedule/plan.h"
#include "support/text.h"

/* One of the two functions is null.  */
typedef struct
{
  const char *name;
  void (*dump_grammar) (text *out, const grammar *g);
  void (*dump_plan) (text *out, const plan *p);
} stage;

/* Null if no stage has that NAME.  */
const stage *find_stage (const char *name);
/* "grammar, placement, ...", in the order in which the stages run.  */
const char *stage_names (arena *memory);

#endif
