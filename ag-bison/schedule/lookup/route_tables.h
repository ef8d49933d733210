/* From the claims that hold to the tables of routes.  */

#ifndef AG_SCHEDULE_LOOKUP_ROUTE_TABLES_H
#define AG_SCHEDULE_LOOKUP_ROUTE_TABLES_H

#include "schedule/lookup/agreement.h"

/* Fill in the routes and tables of FOUND, in MEMORY, for the attributes that
   are marked in IS_LOOKED_UP.  All claims about them must hold.  */
void make_route_tables (arena *memory, const grammar *g,
                        const bool *is_looked_up, sources *offered,
                        const agreement *agreed, lookups *found);

#endif
