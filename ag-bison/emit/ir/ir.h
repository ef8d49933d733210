/* The intermediate form between the plan and the C text.

   A sequence is a straight line of steps that belong to one rule.  Steps work
   on places.  A place says what it holds and in what kind of storage; only the
   store or the host knows how to spell it (print.h).

   To lower part of a plan, append its steps, and call ir_decide_lifetimes once.
   That is the only code that chooses between a copy and a move of a temporary,
   and that begins and ends the lives of temporaries.  ownership.h decides the
   same for ordinary values.  */

#ifndef AG_EMIT_IR_IR_H
#define AG_EMIT_IR_IR_H

#include "grammar/grammar.h"

/* A new kind also needs a name in dump.c.  */
typedef enum
{
  PLACE_NONE,
  /* Temporaries, which the sequence owns.  */
  PLACE_VARIABLE, /* A C variable.  */
  PLACE_SCRATCH,  /* Room that outlasts a visit or a demand.  */

  /* On the parser's own stacks.  */
  PLACE_STACK,  /* An ordinary value or a location.  */
  PLACE_SYMBOL, /* The kind of symbol that member INDEX has.  */

  /* In the frame that is OFFSET from the top.  */
  PLACE_FRAME,        /* The synthesized attribute of family INDEX.  */
  PLACE_MEMO,         /* Target PART of early statement INDEX.  */
  PLACE_INITIAL_MEMO, /* Likewise, but kept outside the frame of state 0.  */
  PLACE_HELD,         /* What the mid-rule action at position INDEX keeps.  */
  PLACE_EXPOSED, /* The value of exposure INDEX; if PART, its outer one.  */
  PLACE_HANDLE,  /* The recorded subtree of member INDEX.  */

  /* In a tree.  */
  PLACE_REGISTER, /* On its way to or from another node.  */
  PLACE_RESULT,   /* Likewise, at OFFSET on the stack of results of a pass.  */
  PLACE_SAVED,    /* The pointer that a register had, to be put back.  */
  PLACE_RECORD,   /* On the tape.  */
  PLACE_NODE,     /* In the rule's own node.  */
  PLACE_CHILD,    /* In the node of a child.  */
  PLACE_CONTEXT   /* Where a parent has what its child inherits on demand.  */
} ir_place_kind;

typedef struct
{
  ir_place_kind kind;
  /* It holds an occurrence of the rule, or else this is NONE.  It may then hold
     the ordinary value or the location that ORDINARY refers to.  */
  int occurrence;
  const piece *ordinary;
  /* These tell places of one kind apart.  */
  int index, offset, part;
  bool is_packed; /* It is an array of bytes, without alignment.  */
} ir_place;

typedef enum
{
  /* Values.  */
  IR_RUN,        /* Run statement INDEX on the OPERANDS.  */
  IR_INITIALIZE, /* The life of TO begins; it has no value yet.  */
  IR_COPY,       /* TO gets the value of FROM.  */
  IR_MOVE,       /* Likewise, and the life of FROM ends.  */
  IR_BORROW,     /* The pointer behind TO is aimed at FROM.  */
  IR_DESTROY,    /* The life of FROM ends.  */
  /* From here on, the frame or node TO answers for the %destructor of MEMBER,
     whose kind of symbol is in FROM; or it no longer does.  */
  IR_OWN,
  IR_DISOWN,

  /* The stack.  The first two start at the frame that is OFFSET from the top.
   */
  IR_LOOK_UP, /* Find an inherited value by table INDEX; TO, if any, gets it. */
  IR_FORCE,   /* Run early statement INDEX, unless it has run.  */
  IR_RUN_EAGER, /* Run the eager statements that table INDEX finds.  */
  IR_CALL,      /* Run routine INDEX.  */

  /* The parser.  */
  IR_ACTION,  /* Run the user's action INDEX, which names the OPERANDS.  */
  IR_GUARD,   /* From here on, a failure must also undo INDEX, an ir_guard.  */
  IR_UNGUARD, /* No longer.  */
  IR_ACCEPT,  /* If the action said YYACCEPT, obey it now.  */

  /* Trees.  */
  IR_VISIT,  /* Pay visit INDEX to MEMBER, which may read the OPERANDS.  */
  IR_DEMAND, /* Have occurrence INDEX computed, unless it has been.  */
  IR_OPERATE /* Do an OPERATION that only one store or evaluator has.  */
} ir_step_kind;

/* What a failure in an action must throw away.  */
typedef enum
{
  GUARD_SYMBOLS,  /* The right-hand side, as the action has yet to take it.  */
  GUARD_VALUES,   /* The ordinary values that frames own.  */
  GUARD_CHILDREN, /* Those, and the subtrees of the children.  */
  GUARD_NODE,     /* Those values, and the subtree of the left-hand side.  */
  GUARD_RESULT    /* The $$ that the action has left.  */
} ir_guard;

/* Where a step finds an occurrence.  The place may hold another occurrence, of
   which this one is a copy.  */
typedef struct
{
  int occurrence;
  ir_place place;
  bool is_target;
} ir_operand;

typedef struct ir_step ir_step;
typedef struct ir_printer ir_printer;

/* Equal steps share their code, so PRINT must go by its step alone.  */
typedef struct
{
  const char *name; /* In dumps.  */
  void (*print) (const ir_printer *p, const ir_step *step);
  bool can_fail;
} ir_operation;

struct ir_step
{
  ir_step_kind kind;
  ir_place to, from;
  int index, member, offset;
  VEC (ir_operand) operands;
  bool can_fail;
  bool is_counted; /* A node on the heap gets a box.  */
  bool is_unread;  /* For IR_DESTROY: no step has read the value.  */
  const ir_operation *operation;
  const void *subject; /* What the operation works on, such as a layout.  */
};

typedef struct
{
  arena *memory;
  const grammar *g;
  const rule *r;
  int dot; /* During parsing: how many of its positions are on the stack.  */
  VEC (ir_step) steps;
} ir_sequence;

ir_sequence *ir_sequence_new (arena *memory, const grammar *g, const rule *r);

/* Places.  */

ir_place ir_occurrence (ir_place_kind kind, int occurrence_number);
ir_place ir_ordinary (ir_place_kind kind, const piece *reference);
/* A place that belongs to a member as a whole.  That of member 0 is where the
   left-hand side will be, so it may be the same as that of member 1.  */
ir_place ir_member (const ir_sequence *s, ir_place_kind kind, int member_index);
bool ir_is_temporary (ir_place at);

/* Each of these appends a step.  The result is valid until the next one.  */

ir_step *ir_append (ir_sequence *s, ir_step added);
typedef ir_place ir_locator (void *context, int occurrence_number);
/* PLACE_OF gives the place of each occurrence that the statement names.  */
ir_step *ir_run (ir_sequence *s, int statement_number, ir_locator *place_of,
                 void *context);
ir_step *ir_copy (ir_sequence *s, ir_place to, ir_place from);
ir_step *ir_borrow (ir_sequence *s, ir_place to, ir_place from);
/* Only for what is no temporary, such as an ordinary value that a node owns. */
ir_step *ir_destroy (ir_sequence *s, ir_place from);
ir_step *ir_visit (ir_sequence *s, int member_index, int visit_number);
ir_step *ir_demand (ir_sequence *s, int occurrence_number);
ir_step *ir_operate (ir_sequence *s, const ir_operation *operation,
                     const void *subject);

/* Say that the last step reads that place too, as a visit does with what its
   child has borrowed.  */
void ir_also_read (ir_sequence *s, ir_place at);
/* Put a guard around all steps so far.  */
void ir_guard_all (ir_sequence *s, ir_guard undone);

/* Initialize each temporary before its first step.  Move it if its last step
   copies it, and destroy it after that step if not.  */
void ir_decide_lifetimes (ir_sequence *s);

/* Questions.  */

bool ir_can_fail (const ir_sequence *s);
/* The first step of that kind after AFTER, which may be null; or null.  */
const ir_step *ir_next (const ir_sequence *s, const ir_step *after,
                        ir_step_kind kind);
/* Whether any step mentions a place of that kind.  */
bool ir_mentions (const ir_sequence *s, ir_place_kind kind);

#endif
