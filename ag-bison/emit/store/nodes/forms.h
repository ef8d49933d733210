/* The forms of each rule, and what they take from the parser's stack.  */

#ifndef AG_EMIT_STORE_NODES_FORMS_H
#define AG_EMIT_STORE_NODES_FORMS_H

#include "emit/store/nodes/store.h"

void add_forms (node_store *s);
/* The form of a parsed node; null if the rule needs none at that moment.  */
form *find_form (const node_store *s, int rule_number, int moment);

/* Whether F gets the value of that occurrence without the parser's help.  */
bool form_produces (const node_store *s, const form *f, int occurrence_number);
/* Whether the parser has it by the moment of F, or by the end of a record's
   final action.  */
bool parser_knows (const node_store *s, const form *f, int occurrence_number);
/* Fill in the results of F.  The later forms of its rule must be complete.  */
void find_results (const node_store *s, form *f);

/* The copy in F for a reference to an ordinary value or a location.  */
const piece *form_copy (const form *f, const piece *reference);
/* Whether a node of F must be seen to when its region is freed.  */
bool form_needs_cleanup (const form *f);

/* Whether an action of R uses that child as a tree.  */
bool is_lent (const rule *r, int member_index);
/* Whether an open child is freed as soon as it is closed.  Subtrees go from the
   top, so one that an action uses holds back those on its left too.  */
bool is_freed_at_closing (const node_store *s, int rule_number,
                          int member_index);

#endif
