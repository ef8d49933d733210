/* Where each LR state may take each inherited attribute from.

   A source is a route whose ROUTE_ONWARD names an attribute.  Sets of sources
   are numbered, so that equal sets have one number.  A set is expanded in a
   state if none of its sources goes onward without a hop.  */

#ifndef AG_SCHEDULE_LOOKUP_SOURCES_H
#define AG_SCHEDULE_LOOKUP_SOURCES_H

#include "schedule/lookup/routes.h"

typedef struct sources sources;

typedef struct
{
  int attribute, set;
} attribute_sources;

typedef VEC (attribute_sources) attribute_sources_vec;

sources *sources_compute (arena *memory, const grammar *g, const lookups *found,
                          const automaton *states);

/* The expanded sets of the routed attributes that may be wanted in a state.  */
attribute_sources_vec sources_in_state (const sources *s, int state_number);

int sources_single (sources *s, route way);
int sources_union (sources *s, int left, int right);
int sources_expand (sources *s, int state_number, int set);
/* SET as it is seen from HOP frames further down.  */
int sources_shift (sources *s, int set, int hop);

int sources_count (const sources *s, int set);
route sources_at (const sources *s, int set, int index);

#endif
