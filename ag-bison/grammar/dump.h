/* The resolved grammar as text, for --ag-dump=grammar.  */

#ifndef AG_GRAMMAR_DUMP_H
#define AG_GRAMMAR_DUMP_H

#include "grammar/grammar.h"
#include "support/text.h"

/* The attributes of each symbol, and then the statements and actions of each
   useful rule, with what they define and read.  The other dumps refer to
   statements by the numbers that they have here.  */
void dump_grammar (text *out, const grammar *g);

/* Like occurrence_label, but "$1.n(in)" is the inherited half of a chain.  */
const char *dump_label (arena *memory, const grammar *g, const rule *r,
                        int occurrence_number);

#endif
