/* From the shape of a file to its attribute grammar.  */

#ifndef AG_GRAMMAR_RESOLVE_H
#define AG_GRAMMAR_RESOLVE_H

#include "grammar/grammar.h"
#include "syntax/reader.h"

/* Return null after errors.  */
grammar *resolve_grammar (arena *memory, diagnostics *log, const syntax *tree,
                          const overrides *options);

#endif
