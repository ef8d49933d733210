/* Functions, outside the parser's own, that run users' code.  They return an
   int, and their first formal is yyag.

   With lalr1.cc such code must see the parser's members, so the function calls
   a member function that has the body.  See skeletons/host/lalr1.m4.  */

#ifndef AG_EMIT_FUNCTIONS_H
#define AG_EMIT_FUNCTIONS_H

#include "emit/writer.h"

/* Up to the opening brace.  FORMALS are those after yyag, each after a comma;
   the last may be a macro for several.  */
void write_function_start (writer *w, const char *name, const char *formals);
void write_function_end (writer *w);

#endif
