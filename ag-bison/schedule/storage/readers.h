/* Who reads the values of C++ classes in each rule, and who does so last.

   The readers of a rule are numbered: its statements, and then its actions.  */

#ifndef AG_SCHEDULE_STORAGE_READERS_H
#define AG_SCHEDULE_STORAGE_READERS_H

#include "schedule/plan.h"

enum
{
  READER_OUTSIDE = -2 /* The rules that get an attribute from this one.  */
};

typedef struct
{
  const grammar *g;
  int_vec **of; /* By rule and occurrence; empty unless it may be a class.  */
  /* By inherited attribute: copies may lead it back out of its symbol.  */
  bool *is_handed_back;
  /* By family: it is a unique_ptr, or the text moves it somewhere.  */
  bool *changes_owner;
} readers;

const readers *find_readers (arena *memory, const grammar *g);

/* By occurrence: the reader that is sure to come after all others, or NONE.  If
   P is null, only a sole reader counts.  */
int *find_last_readers (arena *memory, const readers *all, const plan *p,
                        int rule_number);

/* Whether S leaves a pointer to what the smart pointer in an occurrence owns.
   That stays valid when the smart pointer is moved.  */
bool points_into_owned (const readers *all, const rule *r, const statement *s,
                        int occurrence_number);

int reader_count (const rule *r);
/* Null for an action, and for READER_OUTSIDE.  */
const statement *reader_statement (const rule *r, int reader);
const code *reader_code (const rule *r, int reader);
int reader_moment (const plan *p, int rule_number, int reader);
bool reader_is_in_tree (const plan *p, int rule_number, int reader);

#endif
