/* The intermediate form between the plan and the C text.

   A sequence is a straight line of steps that belong to one rule.  Steps work
   on places.  A place says what it holds and in what kind of storage; only the
   store knows how to spell it (print.h).

   To lower part of a plan, append its steps, and call ir_decide_lifetimes once.
   That is the only code that chooses between a copy and a move, and that begins
   and ends the lives of temporaries.  */

#ifndef AG_EMIT_IR_IR_H
#define AG_EMIT_IR_IR_H

#include "grammar/grammar.h"

/* A new kind also needs a name in dump.c.  */
typedef enum
{
  PLACE_NONE,
  /* Temporaries: the sequence owns them, and each holds an occurrence.  */
  PLACE_VARIABLE, /* A C variable.  */
  PLACE_SCRATCH,  /* Room that outlasts a visit or a demand.  */
  /* The others outlive the sequence.  */
  PLACE_FRAME,    /* On or beside the parser's stack.  */
  PLACE_REGISTER, /* On its way to or from another node.  */
  PLACE_RECORD,   /* On the tape.  */
  PLACE_NODE,     /* In the rule's own node.  */
  PLACE_CHILD,    /* In the node of a child.  */
  PLACE_CONTEXT   /* Where a parent has what its child inherits on demand.  */
} ir_place_kind;

typedef struct
{
  ir_place_kind kind;
  /* It holds an occurrence of the rule, or else this is NONE and it holds the
     ordinary value or the location that ORDINARY refers to.  */
  int occurrence;
  const piece *ordinary;
  int index; /* The store may use it to tell places of one kind apart.  */
} ir_place;

typedef enum
{
  IR_RUN,        /* Run statement INDEX on the OPERANDS.  */
  IR_INITIALIZE, /* The life of TO begins; it has no value yet.  */
  IR_COPY,       /* TO gets the value of FROM.  */
  IR_MOVE,       /* Likewise, and the life of FROM ends.  */
  IR_BORROW,     /* The pointer behind TO is aimed at FROM.  */
  IR_DESTROY,    /* The life of FROM ends.  */
  IR_LOOK_UP, /* Find an inherited value on the stack; TO, if any, gets it. */
  IR_VISIT,   /* Pay visit INDEX to MEMBER, which may read the OPERANDS.  */
  IR_DEMAND   /* Have occurrence INDEX computed, unless it has been.  */
} ir_step_kind;

/* Where a step finds an occurrence.  The place may hold another occurrence, of
   which this one is a copy.  */
typedef struct
{
  int occurrence;
  ir_place place;
  bool is_target;
} ir_operand;

typedef struct
{
  ir_step_kind kind;
  ir_place to, from;
  int index, member;
  VEC (ir_operand) operands;
  bool can_fail;
  bool is_unread; /* For IR_DESTROY: no step has read the value.  */
} ir_step;

typedef struct
{
  arena *memory;
  const grammar *g;
  const rule *r;
  VEC (ir_step) steps;
} ir_sequence;

ir_sequence *ir_sequence_new (arena *memory, const grammar *g, const rule *r);

ir_place ir_occurrence (ir_place_kind kind, int occurrence_number);
ir_place ir_ordinary (ir_place_kind kind, const piece *reference);
bool ir_is_temporary (ir_place at);

/* Each of these appends a step.  The result is valid until the next one.  */

typedef ir_place ir_locator (void *context, int occurrence_number);
/* LOCATE gives the place of each occurrence that the statement names.  */
ir_step *ir_run (ir_sequence *s, int statement_number, ir_locator *locate,
                 void *context);
ir_step *ir_copy (ir_sequence *s, ir_place to, ir_place from);
ir_step *ir_borrow (ir_sequence *s, ir_place to, ir_place from);
/* Only for what is no temporary, such as an ordinary value that blocks own.  */
ir_step *ir_destroy (ir_sequence *s, ir_place from);
ir_step *ir_look_up (ir_sequence *s, ir_place to, int index);
ir_step *ir_visit (ir_sequence *s, int member_index, int visit_number);
ir_step *ir_demand (ir_sequence *s, int occurrence_number);

/* Say that the last step reads that place too, as a visit does with what its
   child has borrowed.  */
void ir_also_read (ir_sequence *s, ir_place at);

/* Initialize each temporary before its first step.  Move it if its last step
   copies it, and destroy it after that step if not.  */
void ir_decide_lifetimes (ir_sequence *s);

#endif
