/* State tables in little room, much as bison packs its own.

   The row of a state has a default entry, and exceptions for a few tables.  The
   rows overlap in one array.  For the row at R, the default is at R, and the
   place of table T is R + 1 + T, if the check there is T.  */

#ifndef AG_SCHEDULE_LOOKUP_PACKING_H
#define AG_SCHEDULE_LOOKUP_PACKING_H

#include "schedule/lookup/state_tables.h"

typedef struct
{
  int *row_of; /* By state.  */
  /* Every row lies wholly inside these.  A place without an exception has the
     number of tables as its check.  */
  int_vec entries, checks;
} packed_tables;

packed_tables pack_tables (arena *memory, const state_tables *tables);

#endif
