/* What the C of a grammar file declares outside its rules.  */

#ifndef AG_ACCESS_CONTEXT_H
#define AG_ACCESS_CONTEXT_H

#include "access/functions.h"
#include "access/macros.h"
#include "support/table.h"

typedef struct
{
  arena *memory;
  macros *macros;
  type_names *types;
  table function_names, global_names; /* Indexes into the next two.  */
  VEC (function) functions;
  VEC (const datatype *) globals;
  VEC (bool) may_leave; /* By function: its body may end the parse.  */
  table view_classes;   /* See view_classes.h.  */
} c_context;

c_context *context_new (arena *memory);
/* Each adds what stands from FIRST up to a C_END.  */
void context_add_macros (c_context *c, const ctoken *first);
void context_add_declarations (c_context *c, const ctoken *first);
/* A new context with both.  */
c_context *context_of (arena *memory, const ctoken *first);
void context_add_function (c_context *c, span name, function added);

/* Null if the file declares none of that name.  */
const function *context_function (const c_context *c, span name);
const datatype *context_global (const c_context *c, span name);

#endif
