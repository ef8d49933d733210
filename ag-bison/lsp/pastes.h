/* Names that the grammar's macros put together with ## or quote with #, and
   which a rename therefore cannot follow.  */

#ifndef AG_LSP_PASTES_H
#define AG_LSP_PASTES_H

#include "support/diagnostics.h"
#include "syntax/ctoken.h"

/* The name of the macro, if T starts a #define; else null.  */
const ctoken *defined_macro (const ctoken *t);

/* The name of a macro in WORDS that may make NAME by pasting, or that pastes
   and is given NAME; or null.  WORDS is all the C of a grammar.  */
const ctoken *find_paster (arena *memory, ctoken_vec words, const char *name);

/* The name in a call of a macro of WORDS that uses # or ##, itself or through
   other macros, and has one of EDITS in its arguments; or null.  WHERE is set
   to the place of that edit.  */
const ctoken *find_spelling_call (arena *memory, ctoken_vec words,
                                  fixit_vec edits, span *where);

#endif
