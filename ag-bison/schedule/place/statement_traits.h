/* What the text of a rule's statements shows about them.  */

#ifndef AG_SCHEDULE_PLACE_STATEMENT_TRAITS_H
#define AG_SCHEDULE_PLACE_STATEMENT_TRAITS_H

#include "analysis/digraph.h"
#include "grammar/grammar.h"

/* The order of the statements of R, and the cycles among them.  */
components statement_components (arena *memory, const rule *r);
/* Whether C reads the subtree of that member, or of any if it is NONE.  */
bool code_mentions_tree (const code *c, int member_index);
/* Likewise for any statement or action of R.  */
bool rule_mentions_tree (const rule *r, int member_index);
/* Whether it is plain and reads nothing.  */
bool statement_is_literal (const statement *s);

#endif
