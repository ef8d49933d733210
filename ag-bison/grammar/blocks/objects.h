/* What the files about objects of C++ share.  */

#ifndef AG_GRAMMAR_BLOCKS_OBJECTS_H
#define AG_GRAMMAR_BLOCKS_OBJECTS_H

#include <string.h>

#include "grammar/blocks/draft.h"

static inline variable *
touched (const draft *d, const touch *t)
{
  return &d->variables.at[t->variable];
}

/* The number of the variable that M names, or NONE.  */
static inline int
mentioned_variable (const passage *p, const mention *m)
{
  return p->variable_of[m - p->found->mentions.at];
}

/* Whether P hands what T names to std::move.  */
static inline bool
moves_variable (const passage *p, const touch *t)
{
  VEC_EACH (number, t->use_list)
    if (p->uses.at[*number].m && p->uses.at[*number].m->is_moved)
      return true;
  return false;
}

/* The type of an auto local is an expression, which may hold any star.  */
static inline bool
is_plain_pointer (const variable *v)
{
  return v->datatype->kind == DATA_POINTER && strchr (v->type.before, '*');
}

static inline bool
declares (const draft *d, int index, const touch *t)
{
  return touched (d, t)->kind == VARIABLE_LOCAL
         && touched (d, t)->first_change == index;
}

/* Such a local is there for what its constructor and its destructor do.  */
static inline bool
is_never_named (const variable *v)
{
  return v->last_use == v->first_change;
}

/* objects.c  */

/* Whether it is a local whose type allows it to point into something.  */
bool may_be_view (const draft *d, const variable *v);
bool is_only_operand (const passage *p, const touch *t);
bool is_opaque_class (const draft *d, const variable *v);
/* These copy all that they are given, but for buffers.  */
bool is_library_stream (const variable *v);
bool surely_writes (const draft *d, int index, const touch *t);
/* The outer name that stands for all functions that are not seen.  */
int unseen_number (draft *d);
/* Whether P names one of the outer names in REACH.  */
bool names_outer (draft *d, const passage *p, const int_vec *reach);

/* object_uses.c  */

bool is_parameter (const draft *d, const passage *p, const mention *m);

/* views.c  */

/* MACRO of runtime/views.h, for a VIEW of V; or null.  */
const char *ask_compiler (const draft *d, const c_type *view, const variable *v,
                          const char *macro);

/* common_objects.c  */

void order_common_objects (draft *d);

/* object_ends.c  */

bool is_in_block_of (const draft *d, int index, const variable *v);
/* Whether statement INDEX could tell if the object V is there.  */
bool is_in_scope (draft *d, int index, const variable *v);

#endif
