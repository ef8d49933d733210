/* What C++ does to an object of a class without showing it: in a member
   function, an operator, or through a reference.  */

#ifndef AG_ACCESS_OBJECTS_H
#define AG_ACCESS_OBJECTS_H

#include "access/access.h"

/* Whether the standard library has a member function of that NAME, which does
   nothing but read its object, or if it MAY_CHANGE, change it.  */
bool is_library_method (span name, bool may_change);

/* Add to the uses of the mentions in FOUND.  */
void note_object_uses (const c_context *context, accesses *found);

#endif
