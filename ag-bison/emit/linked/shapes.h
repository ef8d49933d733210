/* The layout of linked nodes; runtime/linked/forest.h explains the terms.

   A rule of an open symbol has a shape for its recorded nodes, with the
   statements that run later.  Any rule has a shape for each moment of parsing
   at which it needs a tree.  All shapes of a rule number its children alike.

   A graft may be missing or replaced, so statements use copies of its
   attributes in their own node, and extra tasks carry these in and out.  */

#ifndef AG_EMIT_LINKED_SHAPES_H
#define AG_EMIT_LINKED_SHAPES_H

#include "emit/writer.h"
#include "schedule/plan.h"

enum
{
  RESULT = INT_MIN, /* Stands for $$ and @$ among positions.  */
  /* Added to a position, for its copy from after the final action.  */
  AFTER = INT_MIN / 2
};

/* Whether it is RESULT, or has AFTER added.  */
static inline bool
is_copied_after (int position)
{
  return position < AFTER / 2;
}

/* The position under which a node of R has its copy of P.  */
int copy_position (const rule *r, const piece *p);

typedef struct
{
  int occurrence;
  int place;      /* Of the child that stores it, or NONE.  */
  bool is_shared; /* It lies among the attributes of a symbol.  */
  int definer;
  int_vec users;
} slot;

typedef enum
{
  TASK_CODE,
  TASK_COPY,
  TASK_GRAFT,
  TASK_INTO,
  TASK_EFFECT,
  TASK_PROGRESS
} task_kind;

typedef struct
{
  task_kind kind;
  int statement;          /* Or NONE.  */
  int_vec reads, targets; /* Slots.  */
} task;

typedef struct
{
  int member;
  int first_slot;
  int source; /* The task that computes a graft, or NONE.  */
  int_vec readers;
} branch;

typedef enum
{
  ROUTE_RUN,
  ROUTE_VISIT,
  ROUTE_LEAVE,
  ROUTE_FINISH
} route_step_kind;

typedef struct
{
  route_step_kind kind;
  int index, entry;
} route_step;

typedef struct
{
  int rule;
  int moment;       /* MOMENT_LATER for a record.  */
  const char *name; /* The end of its C names.  */
  VEC (slot) slots;
  VEC (task) tasks;
  VEC (branch) branches;
  int shared_count;
  int *slot_of; /* By occurrence, as statements see it; or NONE.  */
  int *task_of; /* By statement; or NONE.  */
  int_vec values, locations; /* The positions that it has copies of.  */
  int_vec owned;             /* Positions whose %destructor it answers for.  */
  int_vec closing;           /* Places.  */
  VEC (route_step) steps;
  int_vec entries;
  int kept_entry;
} shape;

typedef struct
{
  arena *memory;
  const plan *p;
  const grammar *g;
  const writer *names; /* For the helpers that need one to spell names.  */
  int_vec *stored;     /* By symbol: the attributes in its nodes.  */
  VEC (shape) shapes;  /* Ordered by rule, then by moment.  */
  int *first_shape;    /* By rule, and one more.  */
  /* By rule and occurrence: an action has put it into its child.  */
  bool **is_handed;
} layout;

layout *lay_out_shapes (arena *memory, const plan *p);

/* Null if the rule needs no node at that moment.  */
shape *find_shape (const layout *l, int rule_number, int moment);
const rule *shape_rule (const layout *l, const shape *s);
int shape_symbol (const layout *l, const shape *s);
/* The place of a member among the children, or NONE.  */
int member_place (const layout *l, const rule *r, int member_index);
/* Whether a parsed member is there, and not yet closed, at that moment.  */
bool is_present (const layout *l, int rule_number, int member_index,
                 int moment);
/* The slot that a child stores for one of its attributes.  */
int branch_slot (const layout *l, const shape *s, int place, int attribute);
/* Whether the parser learns an occurrence from the tree at that moment.  */
bool is_delivered (const layout *l, int rule_number, int occurrence_number,
                   int moment);
bool task_has_code (const task *t);
/* Whether every node has its @$.  */
bool has_node_locations (const grammar *g);

#endif
