/* --migrate: from $0 and $-N to inherited attributes.  */

#ifndef AG_CONVERT_MIGRATE_MIGRATE_H
#define AG_CONVERT_MIGRATE_MIGRATE_H

#include "analysis/automaton.h"
#include "support/text.h"
#include "syntax/reader.h"

/* Which of its messages the user gets.  */
typedef enum
{
  BISON_SILENT,
  BISON_ERRORS, /* All of them, but only if it fails.  */
  BISON_ALL
} bison_voice;

/* Gives bison's automaton for G, or null after errors.  It is called only if
   there is something to convert.  */
typedef struct
{
  const automaton *(*build) (const void *data, const grammar *g,
                             bison_voice voice);
  const void *data;
} automaton_builder;

/* The whole new file, after a warning for each use that stays; null after
   errors.  */
const text *migrate_grammar (arena *memory, diagnostics *log,
                             const syntax *tree, const overrides *options,
                             automaton_builder builder);

#endif
