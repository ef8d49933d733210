/* Bison's C++ skeleton as a host.  */

#ifndef AG_EMIT_HOST_LALR1_H
#define AG_EMIT_HOST_LALR1_H

#include "emit/host/host.h"

extern const parser_host lalr1_host;

#endif
