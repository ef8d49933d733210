/* What the functions that a grammar file defines do, read from their bodies. */

#ifndef AG_ACCESS_BODIES_H
#define AG_ACCESS_BODIES_H

#include "access/context.h"

/* Narrow what the prototypes allow to what the bodies do.  */
void read_function_bodies (c_context *c);

#endif
