#include "schedule/rest_plan.h"

#include "schedule/early_effects.h"
#include "schedule/references/rest.h"
#include "schedule/storage/moves.h"

const plan *
plan_static_rest (arena *memory, diagnostics *log, const grammar *whole,
                  const io_graphs *io, const automaton *states)
{
  const static_rest *rest = take_static_rest (memory, log, whole, states);
  const plan *made
      = rest ? make_plan (memory, log, rest->g,
                          io_graphs_compute (memory, rest->g), states)
             : NULL;
  if (!made)
    return NULL;
  /* The rest has no waits to tell of them.  */
  warn_of_early_effects (memory, log, whole, io);
  plan *p = NEW (memory, plan);
  *p = *made;
  p->rest = rest;
  decide_moves (memory, rest->g, p);
  return p;
}
