/* The names of the functions that read the attributes of kept trees.  */

#ifndef AG_SCHEDULE_GETTERS_H
#define AG_SCHEDULE_GETTERS_H

#include "schedule/place/placement.h"
#include "support/diagnostics.h"

/* Without the prefix: "get_expr_type", or "get_list_env_in".  */
const char *getter_name (arena *memory, const grammar *g, int attribute_number);

/* Report attributes whose getters would have one name.  */
void check_getters (arena *memory, diagnostics *log, const grammar *g,
                    const placement *where);

#endif
