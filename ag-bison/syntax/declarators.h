/* C declarations.  Without knowing the typedef names, one is told from an
   expression by its form: words and stars, and then a name.  */

#ifndef AG_SYNTAX_DECLARATORS_H
#define AG_SYNTAX_DECLARATORS_H

#include "syntax/ctoken.h"

#define TYPEOF_WORDS "typeof __typeof __typeof__ decltype"
#define UNEVALUATED_WORDS TYPEOF_WORDS " sizeof _Alignof alignof __alignof__"

typedef struct
{
  const ctoken *first; /* Of the whole declaration.  */
  const ctoken *name;
  const char *before, *after; /* Its type, around the name; assignable.  */
  const ctoken *initializer;  /* After the =; or null.  */
  const ctoken *end;          /* The comma or semicolon.  */
  bool is_direct; /* In C++: the initializer is in () or {}, without an =.  */
} declarator;

typedef VEC (declarator) declarator_vec;

/* What the statement at FIRST declares; nothing if it is no declaration.  */
declarator_vec split_declaration (arena *memory, const ctoken *first);
declarator_vec split_cxx_declaration (arena *memory, const ctoken *first);

/* Whether the type of D may be a template whose arguments its initializer
   gives, as in "std::vector v{ 1, 2 };".  */
bool may_deduce_arguments (const declarator *d);

/* Where a declared name would stand in the type that starts at FIRST.  */
const ctoken *type_name_place (const ctoken *first);

/* The text of the tokens from FIRST to END, which stand before a declared name,
   without a 'const' that would keep the object from being assigned.  */
const char *assignable_type (arena *memory, const ctoken *first,
                             const ctoken *end);

#endif
