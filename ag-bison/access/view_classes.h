/* The classes of the grammar's own code that hold a view.  The compiler cannot
   list the members of a class that has constructors, but its text shows them.
 */

#ifndef AG_ACCESS_VIEW_CLASSES_H
#define AG_ACCESS_VIEW_CLASSES_H

#include "access/context.h"

/* Add those that are defined from FIRST up to a C_END.  */
void add_view_classes (c_context *c, const ctoken *first);
/* Whether a word of the type SPELLING is such a class.  */
bool names_view_class (const c_context *c, const char *spelling);

#endif
