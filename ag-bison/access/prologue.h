/* The C that stands around a grammar's rules.  */

#ifndef AG_ACCESS_PROLOGUE_H
#define AG_ACCESS_PROLOGUE_H

#include "syntax/ctoken.h"
#include "syntax/reader.h"

/* The tokens inside every %{ %}, %code and %union, and then a C_END.  */
const ctoken *prologue_tokens (arena *memory, const syntax *tree);
const ctoken *epilogue_tokens (arena *memory, const syntax *tree);

/* The first token after the preprocessor line that starts at HASH.  */
const ctoken *skip_directive (const ctoken *hash);

/* What the preprocessor line at HASH adds to the number of open conditions.  */
int condition_step (const ctoken *hash);
/* Whether T starts "#define".  */
bool starts_define (const ctoken *t);
/* Whether T starts an #include with a name in quotes.  */
bool includes_own_file (const ctoken *t);

#endif
