/* The statements of a rule that has an %override, and the parts of variables
   that they name.  */

#ifndef AG_GRAMMAR_OVERRIDES_PARTS_H
#define AG_GRAMMAR_OVERRIDES_PARTS_H

#include "grammar/resolver.h"

typedef VEC (const struct named_part *) source_vec;

/* A variable or a part of one, as a mention names it.  Each file has its own
   names, so only these fields tell whether two mean the same.  */
typedef struct named_part
{
  const mention *m;
  int statement;
  named_attribute named; /* Its member is NONE for no attribute.  */
  int local;             /* The statement that declares it, or NONE.  */
  int value;             /* The member whose ordinary value it is, or NONE.  */
  string_vec part;       /* The members and indexes that lead to it.  */
  /* Itself, and all that it comes from by way of locals.  The second also goes
     through functions that are not seen.  */
  source_vec sources, possible_sources;
  /* These two are for changes.  */
  bool is_indirect; /* It writes behind the value, or has a function do so.  */
  bool is_guess;    /* A function that is not seen is taken to write it.  */
} named_part;

typedef VEC (named_part) named_part_vec;

typedef struct
{
  resolver *r;
  int number;
  written_rule *written;
  /* These are by statement.  */
  named_part_vec *names;   /* One for each mention.  */
  named_part_vec *changes; /* Those that help to make an attribute.  */
  bool *is_dropped;
} overrider;

/* An overrider with all names, and no changes yet.  */
overrider start_overrider (resolver *r, int rule_number);

/* The place of its file in the order of reading; 0 for the grammar.  */
int view_rank (const resolver *r, const view *v);
int statement_rank (const overrider *o, int index);
/* Whether statement NEWER is in an %override of a later file than OLDER.  */
bool overrides_after (const overrider *o, int newer, int older);
/* Where statement INDEX changes a local of its rule, if it does.  */
span local_change (const overrider *o, int index);
/* Whether statement INDEX helps to make what N names.  */
bool changes_part (const overrider *o, int index, const named_part *n);
/* Whether statement INDEX declares or changes a local that READER names.  */
bool makes_local_for (const overrider *o, int index, int reader);
/* Whether N is "$$.a += x" for a collection, and no equation of its text comes
   before it.  */
bool contributes (const overrider *o, const named_part *n);
/* Whether N is an attribute on whose old value its %override builds.  */
bool is_wrapped (const overrider *o, const named_part *n);
/* Likewise, if N is no contribution.  */
bool wraps (const overrider *o, const named_part *n);
/* The change, in an %override of a later file, that covers OLD or else touches
   a part of it; or null.  */
const named_part *find_successor (const overrider *o, const named_part *old);
/* The change, in such an %override, that wraps what OLD names; or null.  */
const named_part *find_wrap (const overrider *o, const named_part *old);

/* Whether N is an attribute to which the rule may give a value.  */
bool is_own_attribute (const overrider *o, const named_part *n);
bool is_chain (const overrider *o, const named_part *n);
bool is_collection (const overrider *o, const named_part *n);
bool is_same_variable (const named_part *a, const named_part *b);
/* Whether an index on the way to N is not constant.  */
bool has_any_index (const named_part *n);
bool overlaps (const named_part *a, const named_part *b);
/* An index that is not constant is taken to run over all elements.  */
bool covers (const named_part *outer, const named_part *inner);
/* Whether pointers with those sources may lead to the same memory.  */
bool share_source (const source_vec *a, const source_vec *b);

/* The ways in which a mention may change something.  */
enum
{
  USES_WRITING_ITSELF = USES_CHANGING | USES_WRITING_PART,
  USES_LENDING = USE_LEND | USE_MAY_LEND | USE_FILL,
  /* These show in the text, or in the body of a function.  */
  USES_SEEN_WRITING = USE_STORE | USE_SEEN_WRITTEN,
  USES_FREEING = USE_FREE | USE_FREE_BEHIND
};

bool frees (const named_part *n);
bool writes_itself (const named_part *n);
/* As in "p[0] = c;" and "upcase (p);".  */
bool may_write_behind (const named_part *n);
/* Any of those three.  */
bool may_write (const named_part *n);
bool may_alias (const named_part *a, const named_part *b);
/* Whether WRITER may change what READER gets, or what that points to.  */
bool affects (const named_part *writer, const named_part *reader);

/* The name in the innermost call around N.  */
const ctoken *enclosing_call (const overrider *o, const named_part *n);
/* Whether N is an argument of a call that is a whole statement, and whose name
   does not say that it reports.  */
bool is_command_argument (const overrider *o, const named_part *n);
/* Whether a function gets the address of N, and may write there.  */
bool may_be_filled (const overrider *o, const named_part *n);

/* wraps.c: note the attributes on whose old values each override builds, and
   the calls that help to make those.  */
void mark_wraps (const overrider *o);

/* doubts.c  */

/* Statement INDEX is dropped for the change BY.  */
void warn_of_lost_effect (const overrider *o, int index, const named_part *by);
/* BY replaces the change OLD, but may read as if it were a wrap.  */
void warn_of_false_wrap (const overrider *o, const named_part *old,
                         const named_part *by);
/* Statement INDEX stays.  */
void warn_of_undoing (const overrider *o, int index);
void warn_of_misread (const overrider *o, int index);

/* order.c: leave the statements that are not dropped, in their new order.  */
void keep_statements (const overrider *o);

#endif
