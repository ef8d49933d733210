/* Tables that are read down the parser's stack.  A table and the state of a
   frame give an answer, and perhaps the table for a frame further down.

   A query has an answer only in some states.  Queries share a table if they
   agree wherever both have one.  */

#ifndef AG_SCHEDULE_LOOKUP_STATE_TABLES_H
#define AG_SCHEDULE_LOOKUP_STATE_TABLES_H

#include "grammar/grammar.h"

typedef struct
{
  int state;
  int answer; /* A number whose meaning is the caller's.  */
  int onward; /* The query to go on with, or NONE.  */
} query_case;

typedef VEC (query_case) query;

/* The next table is given by its distance from this one, so that all tables
   that go on with themselves have the same entry.  */
typedef struct
{
  int answer;
  bool goes_on;
  int shift;
} table_entry;

typedef struct
{
  int count, states;
  VEC (table_entry) entries;
  int **entry_at; /* By table and state; NONE if no parse can ask.  */
  int *table_of;  /* By query.  */
} state_tables;

/* GROUP_OF, which may be null, is by query.  It says which are likely to agree,
   by numbers from 0 on that leave no gap.  */
state_tables share_tables (arena *memory, const query *queries, int count,
                           const int *group_of, int states);

#endif
