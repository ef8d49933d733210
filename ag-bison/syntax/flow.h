/* Whether every path through a statement assigns a variable before it reads it
   and before it ends: definite assignment, as in chapter 16 of the Java
   Language Specification, but by statements alone.  One pass over the tree.  */

#ifndef AG_SYNTAX_FLOW_H
#define AG_SYNTAX_FLOW_H

#include "syntax/cstatement.h"

typedef struct
{
  const ctoken *at; /* A read; or the token that ends an assignment.  */
  bool is_assignment;
} variable_access;

typedef VEC (variable_access) access_vec;

typedef struct
{
  /* The if, loop or case by which a path misses all assignments; or null.  */
  const cstatement *gap;
  bool is_doubtful;         /* That path may be one that is never taken.  */
  const ctoken *early_read; /* One that no assignment reaches; or null.  */
  bool may_read_unassigned; /* Some path reaches a read with no assignment.  */
  /* A goto, or a switch without a default, may skip the assignments.  That is
     not counted as a gap, since such code usually covers every case.  */
  bool may_jump_over;
} flow;

/* All of TOKENS as one statement, which is a simple one if they are faulty.  */
const cstatement *parse_code (arena *memory, const ctoken_vec *tokens);

/* ACCESSES are those to one variable.  They get sorted.  */
flow follow_variable (const cstatement *s, access_vec *accesses);

/* A break or continue that no loop or switch of S encloses; or null.  */
const ctoken *find_stray_jump (const cstatement *s);

#endif
