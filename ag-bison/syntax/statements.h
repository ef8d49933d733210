/* The statements of %attr and %walk blocks.  */

#ifndef AG_SYNTAX_STATEMENTS_H
#define AG_SYNTAX_STATEMENTS_H

#include "syntax/cstatement.h"
#include "syntax/declarators.h"
#include "syntax/groups.h"

/* A declaration gives one of these for each name that it declares.  */
typedef struct
{
  span where;
  /* The statement, or the local's initializer, which may be empty.  */
  const ctoken *first, *end;
  const declarator *local; /* Or null.  */
  const cstatement *tree;  /* Null for a local or an expression.  */
  bool is_group;           /* It is several; see groups.h.  */
} block_statement;

typedef VEC (block_statement) block_statement_vec;

/* The statements of WHERE, up to the first error.  CALLED names the
   attributes that have parameters.  */
block_statement_vec split_statements (arena *memory, diagnostics *log,
                                      span where, bool is_cxx,
                                      const span_vec *called);

/* The one expression between BRACES; without tokens after an error.  */
block_statement read_braced_expression (arena *memory, diagnostics *log,
                                        span braces);

/* An ordinary action, as tokens alone.  */
block_statement read_action (arena *memory, span braces);

#endif
