/* The macros that a grammar file defines, expanded so that the analysis sees
   what the C compiler will.  Conditions are not evaluated: code under #if is
   all kept, and of two definitions of one name the longer counts.  */

#ifndef AG_ACCESS_MACROS_H
#define AG_ACCESS_MACROS_H

#include "syntax/ctoken.h"

typedef struct macros macros;

typedef struct
{
  ctoken_vec tokens; /* With partners, and then a C_END.  */
  /* By token: its own place, or that of the macro's use which brought it.  */
  span_vec sites;
  bool has_macro_call; /* Of one with parameters.  */
} expansion;

macros *macros_new (arena *memory);
/* Add the definition that follows "#define", from NAME up to END.  */
void macros_define (macros *all, const ctoken *name, const ctoken *end);

/* The tokens from FIRST up to END, without their preprocessor lines.  */
expansion macros_expand (arena *memory, const macros *all, const ctoken *first,
                         const ctoken *end);

/* The text, on one line, that replaces the use of a macro from NAME up to *END.
   No other macro is expanded.  Null if only the compiler can tell that text. */
const char *macros_spell_use (arena *memory, const macros *all,
                              const ctoken *name, const ctoken **end);

#endif
