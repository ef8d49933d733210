/* What a statement computes, apart from how it is spelt.  */

#ifndef AG_GRAMMAR_FORMULA_H
#define AG_GRAMMAR_FORMULA_H

#include "grammar/grammar.h"
#include "syntax/ctoken.h"

/* A token of an expression.  */
typedef struct
{
  ctoken_kind kind;
  const char *text;
  const piece *reference; /* For C_REFERENCE.  */
} term;

typedef VEC (term) formula;

/* All of the body of S; empty if anything surrounds the body or its names.  */
formula statement_terms (arena *memory, const statement *s);
/* The expression, if all that S does is to give it to its one target; else
   empty.  */
formula statement_formula (arena *memory, const statement *s);
/* WHOLE without the parentheses that change nothing, whatever macros its words
   may be.  */
formula drop_spare_parentheses (arena *memory, formula whole);

bool term_is (const term *t, const char *words);
/* The occurrence that T names, or NONE.  */
int term_occurrence (const term *t);

#endif
