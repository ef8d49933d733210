/* What the name of a function or a macro from a header suggests.  Nothing else
   is known of it, so this decides which guesses are worth a cost or a warning.
 */

#ifndef AG_ACCESS_NAMES_H
#define AG_ACCESS_NAMES_H

#include "support/source.h"

/* Whether NAME has no small letter, as is the custom for macros.  */
bool is_in_capitals (span name);

/* As in scope_add, printType, leave_scope, free_list, fatal_error and
 * ADDRESS_OF.  */
bool suggests_change (span name);
bool suggests_look (span name);
bool suggests_initializing (span name);
bool suggests_making (span name);
bool suggests_search (span name);
bool suggests_check (span name);
bool suggests_report (span name);
bool suggests_counter (span name);
bool suggests_undoing (span name);
bool suggests_freeing (span name);
bool suggests_exit (span name);
bool suggests_address (span name);

#endif
