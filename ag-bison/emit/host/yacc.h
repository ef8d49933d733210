/* Bison's C skeleton as a host.  */

#ifndef AG_EMIT_HOST_YACC_H
#define AG_EMIT_HOST_YACC_H

#include "emit/host/host.h"

extern const parser_host yacc_host;

#endif
