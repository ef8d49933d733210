/* The back end that has been chosen for a plan, and the code of its sites.  */

#ifndef AG_EMIT_EMITTER_H
#define AG_EMIT_EMITTER_H

#include "emit/host/host.h"

typedef struct
{
  arena *memory;
  const plan *p;
  const parser_host *host;
  const tree_store *tree; /* Null if there is no tree.  */
  const parser_code *sites;
} emitter;

#endif
