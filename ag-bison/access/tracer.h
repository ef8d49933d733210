/* What the parts of find_accesses share.  operands.c knows what each operation
   does to an operand, calls.c what a call does, and expressions.c and
   statements.c read the tokens and apply them.  */

#ifndef AG_ACCESS_TRACER_H
#define AG_ACCESS_TRACER_H

#include "access/access.h"
#include "access/names.h"

enum
{
  /* What lies deeper is taken to read all that it names.  */
  DEEPEST_EXPRESSION = 500
};

/* An expression that has been read, but not yet used.  */
typedef struct
{
  const datatype *type;
  /* If it is an object, or a part of one, where that lies.  Otherwise, where
     its value may point.  */
  origin_vec origins;
  bool is_object;
  int mention;      /* That it is, or is a part of; else -1.  */
  const char *part; /* The way from the mention to it.  */
  span member;      /* The last one that was selected.  */
  /* It is the result of a call, whose arguments are these mentions.  */
  bool is_call, is_unseen_call;
  int_vec arguments;
  /* It is that result, or lies behind it.  To write there is to do this to the
     first argument that may be a pointer.  */
  origin_vec accessed;
  unsigned access_uses;
} operand;

typedef VEC (operand) operand_vec;

typedef struct tracer
{
  arena *memory, *scratch;
  access_question asked;
  accesses *found;
  const ctoken *next;
  /* By token, each plus one.  In text that is no C, a token may be both.  */
  int *mention_at, *temporary_at;
  int_vec in_scope; /* Temporaries.  */
  int depth;
  int unevaluated;      /* How many sizeofs lie around.  */
  int operands_at_risk; /* How many divisors and indexes lie around.  */
  operand last_value;   /* Of the latest expression statement.  */
  bool has_grown;       /* A temporary has learnt of a new origin.  */
  /* From statements.c, for the blocks and lambdas inside an expression.  */
  void (*trace_statements) (struct tracer *);
  operand (*trace_parameters) (struct tracer *);
} tracer;

/* operands.c  */

operand number_operand (void);
operand value_operand (const datatype *type, origin_vec origins);
/* The variable or reference T.  */
operand named_operand (tracer *tr, const ctoken *t);
operand temporary_operand (tracer *tr, int index);
/* The alias INDEX is initialized with the tokens from FIRST up to END.  */
void bind_alias (tracer *tr, int index, const ctoken *first, const ctoken *end);
/* It is a parameter of LAMBDA, which an algorithm may call on elements.  */
void bind_lambda_parameter (tracer *tr, int index, const ctoken *lambda);
/* Where the closure of the lambda at OPEN, which ends at NEXT, may point.  */
origin_vec captured_origins (tracer *tr, const ctoken *open);
/* The temporary that T declares or starts.  */
int need_temporary (tracer *tr, const ctoken *t, const datatype *type);

void add_origin (tracer *tr, origin_vec *into, origin added);
void add_origins (tracer *tr, origin_vec *into, origin_vec added);
void add_uses (tracer *tr, int mention_index, unsigned uses);
/* Add ON_OBJECT to the mentions into which POINTER points, ON_ARRAY to those
   for which that depends on a type, and ON_TARGET to those that point to the
   same.  */
void add_uses_through (tracer *tr, origin_vec pointer, unsigned on_object,
                       unsigned on_array, unsigned on_target);

/* Use an operand for its value.  */
operand load (tracer *tr, operand o);
operand take_address (tracer *tr, operand o);
operand dereference (tracer *tr, operand pointer);
/* Likewise, for what a function may do, which may well test the pointer.  */
operand look_behind (tracer *tr, operand pointer);
operand select_member (tracer *tr, operand o, span name);
operand subscript (tracer *tr, operand o);
/* Assign or update TARGET with VALUE, which is loaded.  */
void store (tracer *tr, operand target, operand value, bool is_update);
/* VALUE is put where POINTER points.  */
void put_behind (tracer *tr, origin_vec pointer, origin_vec value);
/* Those of VALUE that an object of that TYPE may receive.  */
origin_vec received_origins (tracer *tr, origin_vec value,
                             const datatype *type);
void add_flows (tracer *tr, origin_vec value, int to, bool is_behind);

/* calls.c  */

/* NAME is null if an expression gives the function.  */
operand call (tracer *tr, const ctoken *name, operand_vec arguments,
              int format_index);
/* A function of the C++ library, which only computes.  */
operand call_library (tracer *tr, operand_vec arguments);
/* The result of "new", where the constructor has given MADE.  */
operand allocate (tracer *tr, operand made);
/* Throw the value of an expression away.  */
void discard (tracer *tr, operand o);

/* lookahead.c  */

/* Step over MARK if it is next.  */
bool accept_mark (tracer *tr, char mark);
bool is_at_end (const tracer *tr);
bool is_name (const ctoken *t);
bool is_cxx (const tracer *tr);
bool is_variable (const tracer *tr, const ctoken *t);
bool is_constant (const tracer *tr, const ctoken *t);
bool starts_statement (const tracer *tr, const ctoken *t);
/* The "new" or "delete" with which an expression at T starts; or null.  */
const ctoken *find_memory_operator (const tracer *tr, const ctoken *t);
bool starts_declaration (const tracer *tr, const ctoken *t);
/* Whether the parenthesis OPEN holds a type.  */
bool holds_type (const tracer *tr, const ctoken *open);

/* expressions.c: each reads from NEXT on.  */

operand trace_expression (tracer *tr);
operand trace_assignment (tracer *tr);
operand trace_initializer (tracer *tr);
operand trace_call (tracer *tr, const ctoken *name, bool is_of_library);
/* Run TRACE on the inside of the brackets at NEXT, and leave them.  */
operand trace_inside (tracer *tr, operand (*trace) (tracer *));
/* An expression, with whatever else stands before the closing bracket.  */
operand trace_to_end (tracer *tr);
operand trace_block (tracer *tr);
/* A type holds expressions in the sizes of arrays, and after typeof.  */
void trace_type (tracer *tr, const ctoken *first, const ctoken *end);

/* statements.c: likewise.  */

void trace_statements (tracer *tr);
operand trace_parameters (tracer *tr);

#endif
