/* What a function does with the pointers that it is given.  */

#ifndef AG_ACCESS_FUNCTIONS_H
#define AG_ACCESS_FUNCTIONS_H

#include "access/datatypes.h"

/* A set of these describes one parameter.  */
enum
{
  PARAMETER_MAY_STORE = 1 << 0, /* Nothing shows that it only reads.  */
  PARAMETER_STORES = 1 << 1,
  PARAMETER_FREES = 1 << 2,
  /* It may put the pointer in the result, or behind another argument.  */
  PARAMETER_MAY_KEEP = 1 << 3,
  PARAMETER_KEEPS = 1 << 4,
  PARAMETER_RETURNED = 1 << 5,    /* The result may point into the same.  */
  PARAMETER_PUBLISHED = 1 << 6,   /* It puts the pointer in a global.  */
  PARAMETER_COPIED = 1 << 7,      /* What it points to goes into another.  */
  PARAMETER_STORES_DEEP = 1 << 8, /* As in p->next->m = ...  */
  PARAMETER_RETURNED_BEHIND = 1 << 9, /* As in return p->next;  */
  /* It, or a pointer behind it, may get to a global or to unseen code.  */
  PARAMETER_LEAKS = 1 << 10,
  PARAMETER_REALLOCATED = 1 << 11
};

typedef struct
{
  const ctoken *name; /* Or null.  */
  const datatype *type;
  unsigned uses;
} function_parameter;

/* Whether some code adds a message of the library.  */
typedef enum
{
  REPORTS_NEVER,
  REPORTS_PERHAPS, /* It calls a function that is not seen.  */
  REPORTS_LIKELY   /* It is seen to, or gives such a function a location.  */
} reporting;

typedef struct
{
  VEC (function_parameter) parameters;
  unsigned further_uses; /* Of the arguments after those.  */
  const datatype *result;
  bool is_declared; /* So it is no macro.  */
  bool is_standard;
  /* It only computes, and fills in what its arguments point to.  */
  bool is_pure;
  /* Its body computes from its arguments alone and follows no pointer, so a
     call is as plain as an operator.  */
  bool is_arithmetic;
  /* Under #if, so BODY may not be the one that counts.  */
  bool is_defined_twice;
  bool allocates; /* Nothing else points to its result.  */
  reporting reports;
  const ctoken *body; /* Its opening brace, or null.  */
  /* The members that it reads and writes through pointers.  */
  span_vec members_read, members_written;
} function;

/* What some functions are known to do.  RESULT is n for a number, a for new
   memory and p for another pointer.  Each letter of PARAMETERS stands for one,
   and the last for all the rest: r is read, w written, f freed, c copied from
   and k kept; R and W are also returned, and a pointer behind b may be; A is
   like W, and reallocated.  */
typedef struct
{
  const char *names;
  char result;
  const char *parameters;
  bool is_pure;
} signature;

function known_function (arena *memory, const signature *does);
/* A function that is not seen, from its NAME alone: one of the C library, or
   else one that may do anything.  */
function describe_function (arena *memory, span name);
unsigned argument_uses (const function *f, int index);
/* Add those that INTO lacks, up to a limit.  */
void add_members (arena *memory, span_vec *into, span_vec added);

#endif
